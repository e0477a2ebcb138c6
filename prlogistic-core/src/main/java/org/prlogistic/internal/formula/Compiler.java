package org.prlogistic.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.prlogistic.internal.values.NumbersInText;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.internal.values.YesNo;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;

/** Turns an expression into a function of the row, so that no step needs an array of its own. */
record Compiler(Map<String, Column> columns, Frame frame) {
  IntToDoubleFunction number(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return row -> constant.value();
    }
    if (expression instanceof Expression.Variable variable) {
      return variable(variable);
    }
    if (expression instanceof Expression.Unary unary) {
      IntToDoubleFunction operand = number(unary.operand());
      return switch (unary.symbol()) {
        case '-' -> row -> -operand.applyAsDouble(row);
        case '!' -> row -> Operator.EQUAL.apply(operand.applyAsDouble(row), 0);
        default -> operand;
      };
    }
    if (expression instanceof Expression.Call call) {
      IntToDoubleFunction argument = number(call.argument());
      return row -> call.transform().apply(argument.applyAsDouble(row));
    }
    if (expression instanceof Expression.Member member) {
      return member(member);
    }
    if (expression instanceof Expression.Binary binary) {
      return binary(binary.operator(), binary.left(), binary.right());
    }
    throw new InputException(
        "The text "
            + expression.text()
            + " stands where a number is needed. Compare it with a column, as in race == 'White'; a"
            + " column's name goes in `backticks`, not quotes.");
  }

  private Column column(Expression.Variable variable) {
    return Objects.requireNonNull(columns.get(variable.name()));
  }

  /** A column of one cell stands for every row. */
  private static int mask(Column column) {
    return column.size() == 1 ? 0 : -1;
  }

  private IntToDoubleFunction variable(Expression.Variable variable) {
    Column column = column(variable);
    int mask = mask(column);
    if (!column.isNumeric()
        && column.dictionary().stream().noneMatch(word -> Double.isNaN(YesNo.valueOf(word)))) {
      return byCell(column, row -> YesNo.valueOf(column.code(row)));
    }
    if (!column.isNumeric()) {
      NumbersInText.requireNumeric(
          frame.table().column(variable.column()),
          frame.table()::locate,
          "Arithmetic or comparison with a number");
    }
    return row -> column.number(row & mask);
  }

  private IntToDoubleFunction member(Expression.Member member) {
    List<IntToDoubleFunction> tests =
        member.choices().stream()
            .map(choice -> binary(Operator.EQUAL, member.value(), choice))
            .toList();
    // As in R, a missing value is in no list.
    return row -> {
      for (IntToDoubleFunction test : tests) {
        if (test.applyAsDouble(row) == 1) {
          return 1;
        }
      }
      return 0;
    };
  }

  private IntToDoubleFunction binary(Operator operator, Expression left, Expression right) {
    if (operator.isComparison() && left instanceof Expression.Variable variable) {
      Optional<IntToDoubleFunction> asText =
          compareText(variable, right, order -> operator.apply(order, 0));
      if (asText.isPresent()) {
        return asText.get();
      }
    } else if (operator.isComparison() && right instanceof Expression.Variable variable) {
      Optional<IntToDoubleFunction> asText =
          compareText(variable, left, order -> operator.apply(0, order));
      if (asText.isPresent()) {
        return asText.get();
      }
    }
    IntToDoubleFunction a = number(left);
    IntToDoubleFunction b = number(right);
    return row -> operator.apply(a.applyAsDouble(row), b.applyAsDouble(row));
  }

  /** Empty when both sides are numbers. {@code test} judges the sign of variable − other. */
  private Optional<IntToDoubleFunction> compareText(
      Expression.Variable variable, Expression other, DoubleUnaryOperator test) {
    Column column = column(variable);
    if (other instanceof Expression.Variable second
        && !column.isNumeric()
        && !column(second).isNumeric()) {
      Column right = column(second);
      return Optional.of(
          row ->
              column.isMissing(row & mask(column)) || right.isMissing(row & mask(right))
                  ? Double.NaN
                  : test.applyAsDouble(
                      column.code(row & mask(column)).compareTo(right.code(row & mask(right)))));
    }
    boolean equality = test.applyAsDouble(-1) == test.applyAsDouble(1);
    return Literal.comparedWith(frame.table(), variable, other, equality)
        .map(literal -> byCell(column, row -> test.applyAsDouble(literal.order(column, row))));
  }

  /** Works a function out once for each distinct cell. */
  private static IntToDoubleFunction byCell(Column column, IntToDoubleFunction ofRow) {
    Ranks ranks = Ranks.of(column);
    double[] results = Arrays.stream(ranks.firstRows()).mapToDouble(ofRow).toArray();
    int[] rankOfRow = ranks.ofRow();
    int mask = mask(column);
    return row -> rankOfRow[row & mask] < 0 ? Double.NaN : results[rankOfRow[row & mask]];
  }
}
