package org.prlogistic.internal.storage;

import java.util.Arrays;
import java.util.Optional;

/** Whole numbers from −127 to 127. */
public record Bytes(byte[] values, boolean complete) implements Coded {
  private static final byte MISSING = Byte.MIN_VALUE;

  /** Empty if one of the first so many numbers does not fit. */
  static Optional<Cells> of(double[] numbers, int size) {
    byte[] values = new byte[size];
    boolean complete = true;
    for (int i = 0; i < size; i++) {
      values[i] = (byte) (int) numbers[i];
      if (values[i] != numbers[i] || values[i] == MISSING) {
        if (!Double.isNaN(numbers[i])) {
          return Optional.empty();
        }
        values[i] = MISSING;
        complete = false;
      }
    }
    return Optional.of(new Bytes(values, complete));
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public double get(int row) {
    return values[row] == MISSING ? Double.NaN : values[row];
  }

  @Override
  public Cells select(int[] rows) {
    byte[] chosen = new byte[rows.length];
    boolean allPresent = true;
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = rows[i] < 0 ? MISSING : values[rows[i]];
      allPresent &= chosen[i] != MISSING;
    }
    return new Bytes(chosen, allPresent);
  }

  @Override
  public int[] firstRows() {
    int[] firstRows = new int[1 << Byte.SIZE];
    Arrays.fill(firstRows, -1);
    for (int row = values.length - 1; row >= 0; row--) {
      firstRows[values[row] - MISSING] = row;
    }
    return firstRows;
  }

  @Override
  public int[] lookUp(int[] byCode) {
    int[] entries = new int[values.length];
    for (int row = 0; row < entries.length; row++) {
      entries[row] = byCode[values[row] - MISSING];
    }
    return entries;
  }
}
