package org.prlogistic.spi;

/** Each row's share of the error in the parameters, to first order. */
@FunctionalInterface
public interface Influence {
  /**
   * For each design row, g′ I⁻¹ sᵢ: a gradient, the inverse information and the row's score,
   * totalled over its people. Only totals over whole sampling units are used.
   *
   * @param gradient g, laid out as {@link ModelFit#coefficients}
   */
  double[] on(double[] gradient);
}
