package org.prlogistic.internal.numeric;

/** The least and greatest of some numbers, NaN aside. */
public record Range(double min, double max) {
  public static Range of(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < min) {
        min = value;
      }
      if (value > max) {
        max = value;
      }
    }
    return new Range(min, max);
  }
}
