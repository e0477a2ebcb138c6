package org.prlogistic.table;

import java.util.Arrays;

/** How a column's values are held. Small whole numbers take a byte each. */
sealed interface Cells {
  int size();

  /** The number, or for text its place in the dictionary; NaN when missing. */
  double get(int row);

  /** The cells at the given rows; a negative row gives a missing cell. */
  Cells select(int[] rows);

  static Cells ofNumbers(double[]... parts) {
    int size = 0;
    boolean small = true;
    for (double[] part : parts) {
      size = Math.addExact(size, part.length);
      small = small && Bytes.canHold(part);
    }
    return small ? Bytes.of(parts, size) : Doubles.of(parts, size);
  }

  /** Any numbers. */
  record Doubles(double[] values) implements Cells {
    static Doubles of(double[][] parts, int size) {
      double[] values = new double[size];
      int at = 0;
      for (double[] part : parts) {
        System.arraycopy(part, 0, values, at, part.length);
        at += part.length;
      }
      return new Doubles(values);
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public double get(int row) {
      return values[row];
    }

    @Override
    public Cells select(int[] rows) {
      double[] chosen = new double[rows.length];
      Arrays.setAll(chosen, i -> rows[i] < 0 ? Double.NaN : values[rows[i]]);
      return new Doubles(chosen);
    }
  }

  /** Whole numbers from −127 to 127. */
  record Bytes(byte[] values) implements Cells {
    private static final byte MISSING = Byte.MIN_VALUE;

    static boolean canHold(double[] part) {
      for (double value : part) {
        if (((byte) (int) value != value || value == MISSING) && !Double.isNaN(value)) {
          return false;
        }
      }
      return true;
    }

    static Bytes of(double[][] parts, int size) {
      byte[] values = new byte[size];
      int at = 0;
      for (double[] part : parts) {
        pack(part, values, at);
        at += part.length;
      }
      return new Bytes(values);
    }

    private static void pack(double[] part, byte[] values, int at) {
      for (int i = 0; i < part.length; i++) {
        values[at + i] = Double.isNaN(part[i]) ? MISSING : (byte) (int) part[i];
      }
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
      for (int i = 0; i < rows.length; i++) {
        chosen[i] = rows[i] < 0 ? MISSING : values[rows[i]];
      }
      return new Bytes(chosen);
    }
  }

  /** Places in a dictionary of texts; negative when missing. */
  record Indices(int[] values) implements Cells {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public double get(int row) {
      return values[row] < 0 ? Double.NaN : values[row];
    }

    @Override
    public Cells select(int[] rows) {
      int[] chosen = new int[rows.length];
      Arrays.setAll(chosen, i -> rows[i] < 0 ? -1 : values[rows[i]]);
      return new Indices(chosen);
    }
  }
}
