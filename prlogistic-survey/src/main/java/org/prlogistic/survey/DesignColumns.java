package org.prlogistic.survey;

import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.formula.Expression;
import org.prlogistic.internal.storage.Cells;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.internal.values.NumbersInText;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Reads the columns that describe a design, and refuses a used row that lacks a valid value. */
record DesignColumns(Design design) {
  static Column numeric(Table table, String name, String flag) {
    return NumbersInText.requireNumeric(table.column(name), table::locate, flag);
  }

  /** A column of the whole table that every used row has. */
  Column complete(String name, String noun) {
    Column column = design.table().column(name);
    boolean gappy = !Cells.of(column).complete();
    for (int row = 0; gappy && row < design.rowCount(); row++) {
      if (column.isMissing(design.tableRow(row))) {
        throw new InputException(
            "The "
                + noun
                + " "
                + Words.quote(name)
                + " is missing at "
                + design.observations().frame().locate(row)
                + ", a row that the analysis uses. Fill it in, or leave such rows out with --subset"
                + " "
                + Words.quote("!" + new Expression.Variable(name, true).text())
                + ".");
      }
    }
    return column;
  }

  /** A column of weights that is valid in every used row. */
  Column weights(String name, String noun) {
    numeric(design.table(), name, "The " + noun);
    Column column = complete(name, noun);
    double[] weights = used(column);
    for (int row = 0; row < weights.length; row++) {
      double weight = weights[row];
      if (weight < 0 || Double.isInfinite(weight)) {
        throw new InputException(
            "The "
                + noun
                + " "
                + Words.quote(name)
                + " is "
                + Numerals.exact(weight)
                + " at "
                + design.observations().frame().locate(row)
                + ". It must be zero or positive: correct it, or leave the row out with --subset.");
      }
    }
    return column;
  }

  /** The column's value in each design row, in an array that may be shared. */
  double[] used(Column column) {
    return Cells.of(design.observations().frame().column(column.name())).numbers();
  }
}
