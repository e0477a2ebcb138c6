package org.prlogistic.glm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.prlogistic.glm.internal.LogBinomial;
import org.prlogistic.internal.fit.ClusterRows;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.fit.RegressionFit;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.sampling.IndependentUnits;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.Link;
import org.prlogistic.spi.MeanFunction;
import org.prlogistic.spi.Refitter;
import org.prlogistic.spi.SamplingUnits;

/** A fit of independent rows. */
final class GlmFit extends RegressionFit {
  /**
   * What sets one of this module's models apart.
   *
   * @param bernoulli whether its likelihood is that of a binary outcome
   */
  record Kind(String description, Link link, boolean bernoulli, List<Note> notes) {}

  private final Kind kind;

  private final Optional<Refitter> refitter;
  private final Variance variance;
  private final IndependentUnits units;

  /** With no refitter the maximum is on a boundary, where no method of inference holds. */
  GlmFit(Kind kind, Regression fit, Optional<Refitter> refitter, Variance variance) {
    super(
        fit,
        refitter.isPresent()
            ? variance.of(fit)
            : Matrices.scaled(Double.NaN, Matrices.identity(fit.theta().length)));
    this.kind = kind;
    this.refitter = refitter;
    this.variance = variance;
    units = variance.units(fit.design());
  }

  @Override
  public MeanFunction meanFunction(double[] coefficients) {
    return kind.link();
  }

  @Override
  public SamplingUnits units() {
    return units;
  }

  @Override
  public Optional<Influence> influence() {
    requireInterior();
    return super.influence();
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
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(kind.notes());
    if (variance.cluster().isPresent() && refitter.isPresent()) {
      notes.addAll(
          fit.support().notesOnSandwich(covariance(), fit.inverseInformation(), "cluster"));
      notes.addAll(
          ClusterRows.fewClusters(
              units,
              design().columnCount(),
              ". Prefer --id " + variance.cluster().get() + " --vcov mancl-derouen."));
    }
    return notes;
  }
}
