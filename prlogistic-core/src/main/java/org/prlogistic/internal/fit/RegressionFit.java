package org.prlogistic.internal.fit;

import java.util.Optional;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.result.Convergence;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Divergence;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Refitter;

/** What every backend built on one {@link Regression} has in common. */
public abstract class RegressionFit implements ModelFit {
  protected final Regression fit;
  private final double[][] covariance;

  protected RegressionFit(Regression fit, double[][] covariance) {
    this.fit = fit;
    this.covariance = covariance;
  }

  @Override
  public final DesignMatrix design() {
    return fit.design();
  }

  @Override
  public final double[] coefficients() {
    return fit.theta().clone();
  }

  @Override
  public final double[][] covariance() {
    return Matrices.copy(covariance);
  }

  @Override
  public final double[] weights() {
    return fit.weights().clone();
  }

  @Override
  public Optional<Influence> influence() {
    return Optional.of(fit.scores());
  }

  @Override
  public Optional<Refitter> refitter() {
    return Optional.of(fit.refitter());
  }

  @Override
  public final Optional<Divergence> divergence() {
    return fit.support().divergence();
  }

  @Override
  public final Optional<Convergence> convergence() {
    return Optional.of(fit.maximum().convergence());
  }
}
