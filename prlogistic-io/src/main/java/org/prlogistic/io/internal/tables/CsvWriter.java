package org.prlogistic.io.internal.tables;

import java.io.IOException;
import java.util.List;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Writes a table as comma-separated values with LF line ends. */
public enum CsvWriter {
  /** Labels and dates, safe to open in a spreadsheet. */
  LABELS,
  /** Every value as it is stored. */
  CODES;

  private static final String FORMULA_STARTS = "=+-@";

  public void write(Table table, Appendable out) throws IOException {
    List<Column> columns = table.columnNames().stream().map(table::column).toList();
    StringBuilder line = new StringBuilder();
    for (int row = -1; row < table.rowCount(); row++) {
      line.setLength(0);
      for (Column column : columns) {
        line.append(quoted(cell(column, row))).append(',');
      }
      if (line.length() == columns.size()) {
        // A row of missing cells must not look like a blank line, which readers skip.
        line.insert(0, "\"\"");
      }
      line.setCharAt(line.length() - 1, '\n');
      out.append(line);
    }
  }

  /** Row −1 is the header. */
  private String cell(Column column, int row) {
    if (this == CODES) {
      return row < 0 ? column.name() : column.code(row);
    }
    String text = row < 0 ? column.name() : column.text(row);
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
            && Double.isNaN(Numerals.parse(text));
    return formula ? "'" + text : text;
  }

  private static String quoted(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",\"\n\r;\t|".indexOf(text.charAt(i)) >= 0) {
        return '"' + text.replace("\"", "\"\"") + '"';
      }
    }
    return text;
  }
}
