package org.prlogistic.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Text in an expression, read as the column it is compared with would spell it. */
record Literal(String code) {
  /** Empty when the comparison is between numbers. */
  static Optional<Literal> comparedWith(
      Table table, Expression.Variable variable, Expression other, boolean equality) {
    if (variable.missingness() || !table.hasColumn(variable.column())) {
      return other instanceof Expression.Quoted quoted
          ? Optional.of(new Literal(quoted.value()))
          : Optional.empty();
    }
    Column column = table.column(variable.column());
    if (other instanceof Expression.Quoted quoted) {
      return Optional.of(new Literal(codeOf(column, quoted.value())));
    }
    // A text column such as 0, 1, 2, 3+ can be tested for one of its own values.
    boolean ownValue =
        equality
            && other instanceof Expression.Constant
            && column.dictionary().contains(other.text());
    return ownValue ? Optional.of(new Literal(other.text())) : Optional.empty();
  }

  /** The code behind a label; case is ignored where that leaves one match. */
  private static String codeOf(Column column, String text) {
    Map<String, String> spellings = new TreeMap<>(column.labels());
    column.dictionary().forEach(code -> spellings.putIfAbsent(code, code));
    if (spellings.containsValue(text) || spellings.containsKey(text)) {
      List<String> codes =
          spellings.keySet().stream().filter(code -> text.equals(spellings.get(code))).toList();
      if (codes.size() > 1) {
        throw new InputException(
            Words.quote(text)
                + " labels several codes of "
                + Words.quote(column.name())
                + ": "
                + Words.list(codes)
                + ". Compare with the codes instead.");
      }
      return codes.isEmpty() ? text : codes.get(0);
    }
    List<String> alike =
        spellings.keySet().stream()
            .filter(code -> text.equalsIgnoreCase(spellings.get(code)))
            .toList();
    return alike.size() == 1 ? alike.get(0) : text;
  }

  /** The sign of cell − literal: by number where both are numbers, else by text. */
  double order(Column column, int row) {
    double number = column.isNumeric() ? Numerals.parse(code) : Double.NaN;
    if (Double.isNaN(number)) {
      return (column.isNumeric() ? column.text(row) : column.code(row)).compareTo(code);
    }
    return column.number(row) - number;
  }
}
