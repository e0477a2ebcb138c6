package org.prlogistic.spi;

/**
 * What the data leave unbounded or undetermined, when they are separated or a resample has lost a
 * level. The linear predictor of a row x is then x′β + {@code offset(x)}.
 */
@FunctionalInterface
public interface Divergence {
  /**
   * Zero where the data determine x′β, ±∞ where it runs off as the likelihood rises, and NaN where
   * it has no limit.
   *
   * @param x a row in the columns of the fit's design matrix
   */
  double offset(double[] x);
}
