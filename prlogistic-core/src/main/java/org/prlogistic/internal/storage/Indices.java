package org.prlogistic.internal.storage;

import java.util.Arrays;

/** Places in a dictionary of so many entries; −1 when missing. */
public record Indices(int[] values, int entries, boolean complete) implements Coded {
  /** Parts end to end. */
  public static Indices joined(int entries, int[]... parts) {
    int[] values = new int[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
    int at = 0;
    boolean complete = true;
    for (int[] part : parts) {
      System.arraycopy(part, 0, values, at, part.length);
      complete &= isComplete(part);
      at += part.length;
    }
    return new Indices(values, entries, complete);
  }

  private static boolean isComplete(int[] values) {
    int signs = 0;
    for (int value : values) {
      signs |= value;
    }
    return signs >= 0;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public double get(int row) {
    return values[row] < 0 ? Double.NaN : values[row];
  }

  @Override
  public Indices select(int[] rows) {
    int[] chosen = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      chosen[i] = rows[i] < 0 ? -1 : values[rows[i]];
    }
    return new Indices(chosen, entries, isComplete(chosen));
  }

  @Override
  public int[] firstRows() {
    int[] firstRows = new int[entries + 1];
    Arrays.fill(firstRows, -1);
    for (int row = values.length - 1; row >= 0; row--) {
      firstRows[values[row] + 1] = row;
    }
    return firstRows;
  }

  @Override
  public int[] lookUp(int[] byCode) {
    int[] found = new int[values.length];
    for (int row = 0; row < found.length; row++) {
      found[row] = byCode[values[row] + 1];
    }
    return found;
  }
}
