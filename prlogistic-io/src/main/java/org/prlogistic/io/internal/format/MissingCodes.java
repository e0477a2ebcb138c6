package org.prlogistic.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;

/** The codes that the user declared missing. Serves one reading, and remembers which it met. */
public final class MissingCodes {
  private final Map<String, List<String>> codesByColumn;
  private final Set<List<String>> met = new HashSet<>();

  public MissingCodes(Map<String, List<String>> codesByColumn) {
    this.codesByColumn = codesByColumn;
  }

  /** Whether a cell, as text or as the number that it spells, is one of its column's codes. */
  public boolean matches(String column, String cell) {
    boolean found = false;
    for (String code : codesByColumn.getOrDefault(column, List.of())) {
      if (code.equals(cell) || Numerals.parse(code) == Numerals.parse(cell)) {
        met.add(List.of(column, code));
        found = true;
      }
    }
    return found;
  }

  /** The column without the cells whose code or label is declared missing. */
  public Column apply(Column column) {
    if (!codesByColumn.containsKey(column.name())) {
      return column;
    }
    Map<Double, Boolean> verdicts = new HashMap<>();
    int[] rows = new int[column.size()];
    for (int row = 0; row < rows.length; row++) {
      double value = column.isNumeric() ? column.number(row) : column.index(row);
      Boolean missing = verdicts.get(value);
      if (missing == null) {
        missing = column.isMissing(row) || matches(column, row);
        remember(verdicts, value, missing);
      }
      rows[row] = missing ? -1 : row;
    }
    return column.select(rows);
  }

  private boolean matches(Column column, int row) {
    boolean byCode = matches(column.name(), column.code(row));
    return matches(column.name(), column.text(row)) || byCode;
  }

  private static void remember(Map<Double, Boolean> verdicts, double value, boolean missing) {
    if (verdicts.size() < 100_000) {
      verdicts.put(value, missing);
    }
  }

  /** A note on the column's codes that no cell had, since they may be mistyped. */
  public Optional<Note> unmet(String column) {
    List<String> unmet = new ArrayList<>(codesByColumn.getOrDefault(column, List.of()));
    unmet.removeIf(code -> met.contains(List.of(column, code)));
    return unmet.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Note(
                "missing-code-unused",
                "--missing lists "
                    + Words.quoteAll(unmet)
                    + " for "
                    + Words.quote(column)
                    + ", which no cell has."));
  }
}
