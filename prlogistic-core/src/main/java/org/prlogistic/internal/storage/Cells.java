package org.prlogistic.internal.storage;

import java.util.Arrays;
import java.util.List;

/** How a column's values are held. Arrays are shared, never copied, so nobody may change them. */
public sealed interface Cells permits Doubles, Coded {
  int size();

  /** The number, or for text its place in the dictionary; NaN when missing. */
  double get(int row);

  /** True only if no cell is missing, so that nobody need look. */
  boolean complete();

  /** The cells at the given rows; a negative row gives a missing cell. */
  Cells select(int[] rows);

  /** Every cell's {@link #get}. */
  default double[] numbers() {
    double[] numbers = new double[size()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = get(row);
    }
    return numbers;
  }

  static Cells of(Stored<?> column) {
    return column.cells();
  }

  /** A column like the given one, with these cells. */
  default <C> C as(Stored<C> column) {
    return column.holding(this);
  }

  /** A copy of the first so many numbers. Small whole ones take a byte each. */
  static Cells ofNumbers(double[] values, int size) {
    return Bytes.of(values, size).orElseGet(() -> Doubles.of(Arrays.copyOf(values, size)));
  }

  /** Parts of a numeric column, end to end. */
  static Cells joined(List<Cells> parts) {
    int size = 0;
    boolean complete = true;
    boolean small = true;
    for (Cells part : parts) {
      size = Math.addExact(size, part.size());
      complete &= part.complete();
      small &= part instanceof Bytes;
    }
    byte[] bytes = new byte[small ? size : 0];
    double[] doubles = new double[small ? 0 : size];
    int at = 0;
    for (Cells part : parts) {
      if (small) {
        System.arraycopy(((Bytes) part).values(), 0, bytes, at, part.size());
      } else {
        System.arraycopy(part.numbers(), 0, doubles, at, part.size());
      }
      at += part.size();
    }
    return small ? new Bytes(bytes, complete) : new Doubles(doubles, complete);
  }
}
