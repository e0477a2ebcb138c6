package org.prlogistic.io.internal.xlsx;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.prlogistic.io.internal.cells.Value;

/** What a workbook's cells hold. A formula gives its stored result. */
final class CellValues {
  /** How a workbook stores a character that XML forbids. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final SerialDates dates;
  private final Map<Integer, Boolean> isDateFormat = new HashMap<>();

  CellValues(boolean from1904) {
    dates = from1904 ? SerialDates.FROM_1904 : SerialDates.FROM_1900;
  }

  SerialDates dates() {
    return dates;
  }

  /** A row's cells, up to the last that is not blank. */
  List<Value> of(Row row) {
    List<Value> cells = new ArrayList<>();
    int filled = 0;
    for (Cell cell : row) {
      Value value = cell == null ? Value.BLANK : of(cell);
      cells.add(value);
      filled = value.isBlank() ? filled : cells.size();
    }
    return cells.subList(0, filled);
  }

  private Value of(Cell cell) {
    Object stored = cell.getValue();
    if (stored instanceof BigDecimal decimal && Double.isFinite(decimal.doubleValue())) {
      double number = decimal.doubleValue();
      return isDate(cell) && SerialDates.covers(number)
          ? new Value(dates.apply(number), number, true)
          : Value.ofNumber(number);
    }
    if (stored instanceof Boolean truth) {
      return Value.ofText(truth ? "TRUE" : "FALSE");
    }
    return stored == null ? Value.BLANK : Value.ofText(unescaped(stored.toString()));
  }

  private boolean isDate(Cell cell) {
    Integer format = cell.getDataFormatId();
    return format != null
        && isDateFormat.computeIfAbsent(
            format, id -> SerialDates.isDateFormat(id, cell.getDataFormatString()));
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(HexFormat.fromHexDigits(code.group(1)))))
        : text;
  }
}
