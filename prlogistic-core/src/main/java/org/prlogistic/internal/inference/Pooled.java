package org.prlogistic.internal.inference;

import java.util.Optional;
import java.util.OptionalDouble;
import org.prlogistic.internal.numeric.Distributions;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.result.Interval;
import org.prlogistic.result.Limits;

/**
 * An estimate and its variance, from one fit or by Rubin's rules from several.
 *
 * @param df of its t distribution
 * @param missingInformation empty for one fit
 */
public record Pooled(
    double estimate, double variance, double df, OptionalDouble missingInformation) {
  /** Differences this small between equal things are rounding error. */
  static final double ROUNDING = 1e-12;

  /** {@code completeDf} is that of each fit. */
  public static Pooled of(double[] estimates, double[] variances, double completeDf) {
    int m = estimates.length;
    double mean = Vectors.sum(estimates) / m;
    double within = Math.max(0, Vectors.sum(variances) / m);
    if (m == 1) {
      return new Pooled(mean, within, completeDf, OptionalDouble.empty());
    }
    double[] deviations = Vectors.of(m, k -> estimates[k] - mean);
    double between = (1 + 1.0 / m) * Vectors.dot(deviations, deviations) / (m - 1);
    double lambda = between < ROUNDING * ROUNDING ? 0 : between / (within + between);
    double df = withCompleteDf((m - 1) / (lambda * lambda), lambda, completeDf);
    return new Pooled(
        mean, within + between, df, OptionalDouble.of(lambda + (1 - lambda) * 2 / (df + 3)));
  }

  /** Barnard and Rubin: 1/ν = 1/ν_large + 1/((1 − λ) ν_c (ν_c + 1)/(ν_c + 3)). */
  static double withCompleteDf(double largeSampleDf, double lambda, double completeDf) {
    return Double.isInfinite(completeDf)
        ? largeSampleDf
        : 1
            / (1 / largeSampleDf
                + (completeDf + 3) / ((1 - lambda) * completeDf * (completeDf + 1)));
  }

  /** The Wald interval, taken back from the scale. */
  public Interval interval(Scale scale, double level) {
    double margin = Distributions.criticalValue(level, df) * Math.sqrt(variance);
    Limits limits = scale.back(estimate - margin, estimate + margin);
    OptionalDouble p =
        scale == Scale.LOGIT || Double.isNaN(margin)
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                Math.abs(estimate) < ROUNDING
                    ? 1
                    : Distributions.upperTailOfF(estimate * estimate / variance, 1, df));
    return new Interval(
        scale.back(estimate),
        limits.lower(),
        limits.upper(),
        p,
        Optional.empty(),
        missingInformation);
  }
}
