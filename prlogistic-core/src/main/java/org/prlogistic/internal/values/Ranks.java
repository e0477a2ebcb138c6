package org.prlogistic.internal.values;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.prlogistic.table.Column;

/**
 * Rows numbered by the order of their distinct values.
 *
 * @param ofRow each row's rank, from 0; −1 where the value is missing
 * @param firstRows for each rank, the first row that has it
 */
public record Ranks(int[] ofRow, int[] firstRows) {
  private static final long MISSING = Long.MIN_VALUE;

  public int count() {
    return firstRows.length;
  }

  /** Numbers ascending, text by its UTF-16 units. */
  public static Ranks of(Column column) {
    return upTo(Integer.MAX_VALUE, column).orElseThrow();
  }

  /** Empty as soon as there are more distinct values than the limit. */
  public static Optional<Ranks> upTo(int limit, Column column) {
    if (column.isNumeric()) {
      return ofKeys(limit, column.size(), row -> orderedBits(column.number(row)));
    }
    String[] sorted = column.dictionary().toArray(String[]::new);
    Arrays.sort(sorted);
    int[] place =
        column.dictionary().stream().mapToInt(text -> Arrays.binarySearch(sorted, text)).toArray();
    return ofKeys(
        limit, column.size(), row -> column.index(row) < 0 ? MISSING : place[column.index(row)]);
  }

  /** Ranks of the pairs (this, inner), missing where either is; empty past the limit. */
  public Optional<Ranks> refinedUpTo(int limit, Ranks inner) {
    return ofKeys(
        limit,
        ofRow.length,
        row ->
            ofRow[row] < 0 || inner.ofRow[row] < 0
                ? MISSING
                : (long) ofRow[row] * inner.count() + inner.ofRow[row]);
  }

  public Ranks refined(Ranks inner) {
    return refinedUpTo(Integer.MAX_VALUE, inner).orElseThrow();
  }

  /** The ranks of some of the rows, numbered again without gaps. */
  public Ranks select(int[] rows) {
    return ofKeys(
            Integer.MAX_VALUE, rows.length, i -> ofRow[rows[i]] < 0 ? MISSING : ofRow[rows[i]])
        .orElseThrow();
  }

  /** Every one of so many rows in a rank of its own. */
  public static Ranks distinct(int rows) {
    int[] identity = IntStream.range(0, rows).toArray();
    return new Ranks(identity, identity);
  }

  /** One rank for all of so many rows. */
  public static Ranks constant(int rows) {
    return new Ranks(new int[rows], new int[1]);
  }

  /** The total of the rows' values in each rank. */
  public double[] totals(double[] values) {
    double[] totals = new double[count()];
    for (int row = 0; row < ofRow.length; row++) {
      if (ofRow[row] >= 0) {
        totals[ofRow[row]] += values[row];
      }
    }
    return totals;
  }

  /** Bits that sort as the numbers do. Adding zero turns −0 into 0. */
  private static long orderedBits(double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    return Double.isNaN(value) ? MISSING : bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  private static Optional<Ranks> ofKeys(int limit, int rows, IntToLongFunction key) {
    KeyIndex index = new KeyIndex();
    int[] ofRow = new int[rows];
    for (int row = 0; row < rows; row++) {
      long value = key.applyAsLong(row);
      ofRow[row] = value == MISSING ? -1 : index.numberOf(value, row);
      if (index.size() > limit) {
        return Optional.empty();
      }
    }
    long[] sorted = index.keys();
    Arrays.sort(sorted);
    int[] rankOfNumber = new int[sorted.length];
    int[] firstRows = new int[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      int number = index.numberOf(sorted[rank], -1);
      rankOfNumber[number] = rank;
      firstRows[rank] = index.firstRow(number);
    }
    renumber(ofRow, rankOfNumber);
    return Optional.of(new Ranks(ofRow, firstRows));
  }

  /** Replaces each entry that is not negative by what the table holds for it. */
  static void renumber(int[] entries, int[] table) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i] < 0 ? -1 : table[entries[i]];
    }
  }
}
