package org.prlogistic.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;

/** The codes that the user declared missing. Serves one reading, and remembers which it met. */
public final class MissingCodes {
  private final Map<String, List<String>> codesByColumn;
  private final boolean keepCase;
  private final Set<List<String>> met = new HashSet<>();

  public MissingCodes(Map<String, List<String>> codesByColumn, boolean keepCase) {
    this.codesByColumn = codesByColumn;
    this.keepCase = keepCase;
  }

  /** Whether a cell, as text or as the number that it spells, is one of its column's codes. */
  public boolean matches(String column, String cell) {
    boolean found = false;
    for (String code : codesByColumn.getOrDefault(column, List.of())) {
      if ((keepCase ? code.equals(cell) : code.equalsIgnoreCase(cell))
          || Numerals.parse(code) == Numerals.parse(cell)) {
        met.add(List.of(column, code));
        found = true;
      }
    }
    return found;
  }

  /** The column without the cells whose code, label or date is declared missing. */
  public Column apply(Column column) {
    List<String> codes = codesByColumn.get(column.name());
    if (codes == null) {
      return column;
    }
    // Plain numbers may all differ, so only those that can match are spelled out.
    boolean plain = column.isNumeric() && !column.isDate();
    double[] suspects =
        Stream.concat(codes.stream(), column.labels().keySet().stream())
            .mapToDouble(code -> Numerals.parse(code) + 0.0)
            .sorted()
            .toArray();
    Map<Double, Boolean> verdicts = new HashMap<>();
    int[] rows = new int[column.size()];
    Arrays.setAll(
        rows,
        row -> {
          double value = column.isNumeric() ? column.number(row) + 0.0 : column.index(row);
          boolean kept =
              column.isMissing(row) || (plain && Arrays.binarySearch(suspects, value) < 0);
          return kept || !verdicts.computeIfAbsent(value, key -> matches(column, row)) ? row : -1;
        });
    return column.select(rows);
  }

  private boolean matches(Column column, int row) {
    boolean byCode = matches(column.name(), column.code(row));
    return matches(column.name(), column.text(row)) || byCode;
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
