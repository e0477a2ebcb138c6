package org.prlogistic.io.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.prlogistic.table.Column;

/**
 * A numeric column as it grows. It grows only as rows arrive, whatever a header promised, and a
 * stretch of small codes, which most survey answers are, takes a byte a cell.
 */
final class NumberCells {
  private static final int STRETCH = 1024;
  private static final byte MISSING = Byte.MIN_VALUE;

  private final MemoryBudget budget;
  private final List<Supplier<double[]>> stretches = new ArrayList<>();
  private double[] open = new double[0];
  private int used;
  private boolean allSmall = true;

  NumberCells(MemoryBudget budget) {
    this.budget = budget;
  }

  void add(double value) {
    if (used == open.length) {
      makeRoom();
    }
    open[used++] = Double.isFinite(value) ? value : Double.NaN;
  }

  Column toColumn(String name) {
    double[][] parts = new double[stretches.size() + 1][];
    Arrays.setAll(
        parts, i -> i < stretches.size() ? stretches.get(i).get() : Arrays.copyOf(open, used));
    return Column.ofNumbers(name, parts);
  }

  private void makeRoom() {
    if (used < STRETCH) {
      int length = Math.max(4, 2 * used);
      budget.spend((long) Double.BYTES * (length - used));
      open = Arrays.copyOf(open, length);
      return;
    }
    // One wide value makes the finished column wide, so the earlier stretches then cost more.
    byte[] small = allSmall ? narrow(open) : null;
    if (small != null) {
      budget.spend(STRETCH);
      stretches.add(() -> widen(small));
    } else {
      budget.spend((long) Double.BYTES * STRETCH * (allSmall ? stretches.size() + 1 : 1));
      allSmall = false;
      double[] full = open.clone();
      stretches.add(() -> full);
    }
    used = 0;
  }

  private static byte @Nullable [] narrow(double[] values) {
    byte[] small = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      small[i] = (byte) (int) values[i];
      if (Double.isNaN(values[i])) {
        small[i] = MISSING;
      } else if (small[i] != values[i] || small[i] == MISSING) {
        return null;
      }
    }
    return small;
  }

  private static double[] widen(byte[] small) {
    double[] values = new double[small.length];
    for (int i = 0; i < small.length; i++) {
      values[i] = small[i] == MISSING ? Double.NaN : small[i];
    }
    return values;
  }
}
