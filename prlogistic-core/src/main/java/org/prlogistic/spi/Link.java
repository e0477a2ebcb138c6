package org.prlogistic.spi;

import org.prlogistic.internal.numeric.Distributions;

/** The mean functions of the usual links. */
public enum Link implements MeanFunction {
  /** μ = 1 / (1 + exp(−η)). */
  LOGIT,
  /** μ = Φ(η). */
  PROBIT,
  /** μ = 1 − exp(−exp(η)). */
  CLOGLOG,
  /** μ = exp(η). */
  LOG,
  /** μ = η. */
  IDENTITY;

  @Override
  public double mean(double eta) {
    return switch (this) {
      case LOGIT -> 1 / (1 + Math.exp(-eta));
      case PROBIT -> Distributions.normalCdf(eta);
      case CLOGLOG -> -Math.expm1(-Math.exp(eta));
      case LOG -> Math.exp(eta);
      case IDENTITY -> eta;
    };
  }

  @Override
  public double slope(double eta) {
    return switch (this) {
      case LOGIT -> {
        // μ and 1 − μ both come from exp(−|η|), so neither is lost to rounding.
        double odds = Math.exp(-Math.abs(eta));
        yield odds / ((1 + odds) * (1 + odds));
      }
      case PROBIT -> Distributions.normalDensity(eta);
      case CLOGLOG -> Math.exp(eta - Math.exp(eta));
      case LOG -> Math.exp(eta);
      case IDENTITY -> 1;
    };
  }
}
