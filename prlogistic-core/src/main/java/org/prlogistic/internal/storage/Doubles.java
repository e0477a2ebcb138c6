package org.prlogistic.internal.storage;

import org.prlogistic.internal.numeric.Vectors;

/** Any numbers. */
public record Doubles(double[] numbers, boolean complete) implements Cells {
  static Doubles of(double[] numbers) {
    return new Doubles(numbers, !Double.isNaN(Vectors.sum(numbers)));
  }

  @Override
  public int size() {
    return numbers.length;
  }

  @Override
  public double get(int row) {
    return numbers[row];
  }

  @Override
  public Cells select(int[] rows) {
    double[] chosen = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = rows[i] < 0 ? Double.NaN : numbers[rows[i]];
    }
    return of(chosen);
  }
}
