package org.prlogistic.internal.storage;

/**
 * Lets our own modules reach a column's cells in bulk, without making them API.
 *
 * @param <C> the column's class
 */
public abstract class Stored<C> {
  protected Stored() {}

  protected abstract Cells cells();

  protected abstract C holding(Cells other);

  public static Cells cellsOf(Stored<?> column) {
    return column.cells();
  }

  /** A column like this one, with other cells. */
  public static <C> C refilled(Stored<C> column, Cells cells) {
    return column.holding(cells);
  }
}
