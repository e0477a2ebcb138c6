package org.prlogistic.io.internal.cells;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The line of the file on which each row starts, stored only where the numbering jumps. */
public final class RowLines {
  private int[] rows = new int[4];
  private long[] lines = new long[4];
  private int jumps;
  private int size;

  /** Records the next row. */
  public void add(long line) {
    if (jumps == 0 || line - lines[jumps - 1] != size - rows[jumps - 1]) {
      jump(size, line);
    }
    size++;
  }

  /** Records the next rows, whose lines were counted from the given one. */
  public void addAll(RowLines later, long firstLine) {
    for (int i = 0; i < later.jumps; i++) {
      jump(size + later.rows[i], firstLine + later.lines[i]);
    }
    size += later.size;
  }

  private void jump(int row, long line) {
    if (jumps == rows.length) {
      rows = Arrays.copyOf(rows, 2 * jumps);
      lines = Arrays.copyOf(lines, 2 * jumps);
    }
    rows[jumps] = row;
    lines[jumps++] = line;
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** Words a row's place: {@code line 14}. */
  public IntFunction<String> locator(String unit) {
    return row -> {
      int found = Arrays.binarySearch(rows, 0, jumps, row);
      int jump = found >= 0 ? found : -found - 2;
      return unit + " " + (lines[jump] + row - rows[jump]);
    };
  }
}
