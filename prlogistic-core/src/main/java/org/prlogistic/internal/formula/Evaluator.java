package org.prlogistic.internal.formula;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.storage.Cells;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;

/** Computes expressions on a frame. True is 1, false is 0 and missing is NaN. */
public record Evaluator(Frame frame) {
  /**
   * A value a row, or one for all rows when every variable in the expression is set. The array may
   * be shared.
   */
  public double[] values(Expression expression) {
    Map<String, Column> columns = new HashMap<>();
    expression
        .variables()
        .forEach(
            variable -> columns.computeIfAbsent(variable.name(), name -> frame.column(variable)));
    if (expression instanceof Expression.Variable variable) {
      Column column = Objects.requireNonNull(columns.get(variable.name()));
      if (column.isNumeric()) {
        return Cells.of(column).numbers();
      }
    }
    boolean constant = columns.values().stream().allMatch(column -> column.size() == 1);
    return Vectors.of(constant ? 1 : frame.size(), new Compiler(columns, frame).number(expression));
  }

  /** As {@link #values}, refusing a row whose value, or any step towards it, is undefined. */
  public double[] finiteValues(Expression expression) {
    double[] values = values(expression);
    boolean suspect = !Double.isFinite(Vectors.sum(values));
    for (int row = 0; suspect && row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw undefined(expression, row);
      }
    }
    return values;
  }

  /** Blames the innermost part that is not finite in the row. */
  private InputException undefined(Expression expression, int row) {
    Expression culprit = expression;
    for (Expression node : expression.nodes()) {
      boolean computed = node instanceof Expression.Call || node instanceof Expression.Binary;
      if (computed && !Double.isFinite(valueAt(node, row))) {
        culprit = node;
      }
    }
    Set<String> inputs = new LinkedHashSet<>();
    boolean set = false;
    for (Expression.Variable variable : culprit.variables()) {
      Column column = frame.column(variable);
      inputs.add(
          Words.quote(variable.name()) + " is " + column.code(Math.min(row, column.size() - 1)));
      set |= frame.isSet(variable.name());
    }
    String reason =
        culprit instanceof Expression.Call call
            ? call.transform().domain()
            : "The result is not a finite number";
    String where = inputs.isEmpty() ? "" : " where " + Words.list(inputs);
    return new InputException(
        culprit.text()
            + " cannot be computed"
            + where
            + (set
                ? ", a value that the standardisation asks for. "
                    + reason
                    + ": choose other values in --contrast, --at or the target file."
                : ", at "
                    + frame.locate(row)
                    + ". "
                    + reason
                    + ": correct the value, leave such rows out with --subset, or change the"
                    + " term."));
  }

  private double valueAt(Expression expression, int row) {
    double[] values = values(expression);
    return values[Math.min(row, values.length - 1)];
  }
}
