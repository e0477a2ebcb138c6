package org.prlogistic.internal.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Rows of a table, some of whose variables may have been set to other values. */
public final class Frame {
  private final Table table;
  private final int[] rows;
  private final boolean whole;
  private final Map<String, Column> settings;

  private Frame(Table table, int[] rows, boolean whole, Map<String, Column> settings) {
    this.table = table;
    this.rows = rows;
    this.whole = whole;
    this.settings = settings;
  }

  public static Frame of(Table table) {
    int[] rows = new int[table.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
    }
    return new Frame(table, rows, true, Map.of());
  }

  /** Some of this frame's rows, in the given order. Settings are not kept. */
  public Frame select(int[] chosen) {
    int[] selected = new int[chosen.length];
    boolean inOrder = chosen.length == table.rowCount();
    for (int i = 0; i < chosen.length; i++) {
      selected[i] = rows[chosen[i]];
      inOrder &= selected[i] == i;
    }
    return new Frame(table, selected, inOrder, Map.of());
  }

  /** The same rows with a variable set: a column of one cell sets every row alike. */
  public Frame with(String variable, Column values) {
    Map<String, Column> next = new LinkedHashMap<>(settings);
    next.put(variable, values);
    return new Frame(table, rows, whole, next);
  }

  public Table table() {
    return table;
  }

  public int size() {
    return rows.length;
  }

  public int tableRow(int row) {
    return rows[row];
  }

  public String locate(int row) {
    return table.locate(rows[row]);
  }

  public boolean isSet(String variable) {
    return settings.containsKey(variable);
  }

  /** Whether the other frame differs from this by its settings at most. */
  public boolean sharesRows(Frame other) {
    return rows == other.rows;
  }

  /** A variable's values: a cell a row, or one cell for all. */
  public Column column(Expression.Variable variable) {
    Column set = settings.get(variable.name());
    return set != null ? set : variable.from(column(variable.column()));
  }

  /** A column of the table as observed. */
  public Column column(String name) {
    return whole ? table.column(name) : table.column(name).select(rows);
  }
}
