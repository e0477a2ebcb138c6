package org.prlogistic.internal.numeric;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Normal, t and F. Infinite degrees of freedom give the normal and chi-square limits. */
public final class Distributions {
  /** Past this, t and normal quantiles agree to eight digits. */
  private static final double LARGE_DF = 1e8;

  private Distributions() {}

  public static double normalDensity(double z) {
    return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
  }

  public static double normalCdf(double z) {
    return 0.5 * Erfc.value(-z / Math.sqrt(2));
  }

  public static double normalQuantile(double probability) {
    return -Math.sqrt(2) * InverseErfc.value(2 * probability);
  }

  /** The multiple of a standard error that gives a two-sided interval of this level. */
  public static double criticalValue(double level, double df) {
    if (!(df > 0)) {
      return Double.NaN;
    }
    double probability = (1 + level) / 2;
    return df > LARGE_DF
        ? normalQuantile(probability)
        : new TDistribution(null, df, 1e-12).inverseCumulativeProbability(probability);
  }

  /** P(F ≥ statistic). A squared t statistic with one numerator degree gives its two-sided p. */
  public static double upperTailOfF(double statistic, int numeratorDf, double df) {
    double chiSquare = statistic * numeratorDf;
    if (numeratorDf == 1 && df > LARGE_DF) {
      return 2 * normalCdf(-Math.sqrt(chiSquare));
    }
    return df > LARGE_DF
        ? RegularizedGamma.Q.value(numeratorDf / 2.0, chiSquare / 2)
        : RegularizedBeta.value(df / (df + chiSquare), df / 2, numeratorDf / 2.0);
  }
}
