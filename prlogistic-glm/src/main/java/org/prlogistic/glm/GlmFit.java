package org.prlogistic.glm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.prlogistic.glm.internal.LogBinomial;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.Convergence;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Divergence;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.Link;
import org.prlogistic.spi.MeanFunction;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Refitter;
import org.prlogistic.spi.SamplingUnits;

/** A fit of independent rows. */
final class GlmFit implements ModelFit {
  /**
   * What sets one of this module's models apart.
   *
   * @param bernoulli whether its likelihood is that of a binary outcome
   */
  record Kind(String description, Link link, boolean bernoulli, List<Note> notes) {}

  private final Kind kind;
  private final Regression fit;
  private final Optional<Refitter> refitter;
  private final Variance variance;
  private final double[][] covariance;

  /** With no refitter the maximum is on a boundary, where no method of inference holds. */
  GlmFit(Kind kind, Regression fit, Optional<Refitter> refitter, Variance variance) {
    this.kind = kind;
    this.fit = fit;
    this.refitter = refitter;
    this.variance = variance;
    covariance =
        refitter.isPresent()
            ? variance.of(fit)
            : Matrices.scaled(Double.NaN, Matrices.identity(fit.theta().length));
  }

  @Override
  public DesignMatrix design() {
    return fit.design();
  }

  @Override
  public double[] coefficients() {
    return fit.theta().clone();
  }

  @Override
  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  @Override
  public MeanFunction meanFunction(double[] coefficients) {
    return kind.link();
  }

  @Override
  public SamplingUnits units() {
    return variance.units(fit.design());
  }

  @Override
  public Optional<Influence> influence() {
    requireInterior();
    return Optional.of(fit.scores());
  }

  @Override
  public Optional<Refitter> refitter() {
    requireInterior();
    return refitter;
  }

  private void requireInterior() {
    if (refitter.isEmpty()) {
      throw new InputException(LogBinomial.BOUNDARY.message());
    }
  }

  @Override
  public Optional<Divergence> divergence() {
    return fit.support().divergence();
  }

  @Override
  public String description() {
    return kind.description() + (refitter.isEmpty() ? "" : " with " + variance.description());
  }

  @Override
  public OptionalDouble logLikelihood() {
    return kind.bernoulli()
        ? OptionalDouble.of(fit.maximum().sums().value())
        : OptionalDouble.empty();
  }

  @Override
  public Optional<Convergence> convergence() {
    return Optional.of(fit.maximum().convergence());
  }

  @Override
  public List<Note> notes() {
    return Stream.concat(kind.notes().stream(), variance.notes(fit.design()).stream()).toList();
  }
}
