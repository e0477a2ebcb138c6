package org.prlogistic.internal.inference;

import java.util.List;
import org.prlogistic.internal.numeric.Cholesky;
import org.prlogistic.internal.numeric.Distributions;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;

/**
 * The Wald test that several measures are all zero, as F(numerator df, df). NaN if it does not
 * exist.
 */
public record JointTest(double statistic, double df, double p) {
  /**
   * From each fit's estimates and covariance. Several are pooled as Li, Raghunathan and Rubin's D₁.
   */
  static JointTest of(List<double[]> estimates, List<double[][]> covariances, double completeDf) {
    int m = estimates.size();
    int k = estimates.get(0).length;
    double[] mean = new double[k];
    double[][] within = new double[k][k];
    for (int i = 0; i < m; i++) {
      Vectors.addScaled(mean, 1.0 / m, estimates.get(i));
      Matrices.addScaled(within, 1.0 / m, covariances.get(i));
    }
    if (Vectors.maxAbs(mean) < Pooled.ROUNDING) {
      return new JointTest(0, completeDf, 1);
    }
    double[][] precision = Cholesky.of(within).map(Cholesky::inverse).orElse(null);
    if (precision == null) {
      return new JointTest(Double.NaN, completeDf, Double.NaN);
    }
    // The relative increase in variance, (1 + 1/m) tr(B W⁻¹) / k.
    double increase =
        m == 1
            ? 0
            : (1 + 1.0 / m)
                / (k * (m - 1.0))
                * estimates.stream()
                    .mapToDouble(
                        estimate -> Matrices.quadratic(precision, Vectors.plus(estimate, -1, mean)))
                    .sum();
    double df =
        m == 1
            ? completeDf
            : Pooled.withCompleteDf(
                largeSampleDf(k, m, increase), increase / (1 + increase), completeDf);
    double statistic = Matrices.quadratic(precision, mean) / (k * (1 + increase));
    return new JointTest(statistic, df, Distributions.upperTailOfF(statistic, k, df));
  }

  /**
   * For one measure the second form is Rubin's (m − 1)/λ², so the test agrees with its interval.
   */
  private static double largeSampleDf(int k, int m, double increase) {
    double t = k * (m - 1.0);
    return t > 4 && k > 1
        ? 4 + (t - 4) * Math.pow(1 + (1 - 2 / t) / increase, 2)
        : t * (1 + 1.0 / k) * Math.pow(1 + 1 / increase, 2) / 2;
  }
}
