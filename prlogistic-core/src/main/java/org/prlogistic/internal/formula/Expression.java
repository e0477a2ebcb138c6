package org.prlogistic.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.table.Column;

/** A value computed for each row, as in {@code I(bmi >= 30)} or a subset. */
public sealed interface Expression {
  /** The expression as R would print it. */
  String text();

  default List<Expression> parts() {
    return List.of();
  }

  /** Whether its values are true and false. */
  default boolean isLogical() {
    return false;
  }

  /** Its computed values as a column, labelled FALSE and TRUE if that is what they are. */
  default Column asColumn(String name, double[] values) {
    Column column = Column.ofNumbers(name, values);
    return isLogical() ? column.withLabels(Map.of("0", "FALSE", "1", "TRUE")) : column;
  }

  /** This and all that it holds, from left to right. */
  default List<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>(List.of(this));
    parts().forEach(part -> nodes.addAll(part.nodes()));
    return nodes;
  }

  /** The variables it uses, with repeats. */
  default List<Variable> variables() {
    return nodes().stream().filter(Variable.class::isInstance).map(Variable.class::cast).toList();
  }

  /** Reads a whole text as one expression; {@code subject} names it in messages. */
  static Expression parse(String source, String subject) {
    Tokens tokens = new Tokens(source, subject);
    Expression expression = new ExpressionParser(tokens).expression();
    tokens.end("an operator such as & or |");
    return expression;
  }

  /** A number, TRUE or FALSE. */
  record Constant(double value, String text) implements Expression {
    @Override
    public boolean isLogical() {
      return Character.isLetter(text.charAt(0));
    }
  }

  /** Quoted text. */
  record Quoted(String value) implements Expression {
    @Override
    public String text() {
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
  }

  /**
   * A column; or, as {@code is.na(column)}, whether it is missing. That is a variable in its own
   * right, which no row lacks.
   */
  record Variable(String column, boolean missingness) implements Expression {
    public static Variable of(String column) {
      return new Variable(column, false);
    }

    /** The name by which options and results know it. */
    public String name() {
      return missingness ? text() : column;
    }

    /** Its values, given those of its column. */
    public Column from(Column source) {
      if (!missingness) {
        return source;
      }
      return asColumn(
          name(), Vectors.of(source.size(), row -> Operator.truth(source.isMissing(row))));
    }

    @Override
    public String text() {
      boolean plain =
          !column.isEmpty()
              && !Character.isDigit(column.charAt(0))
              && column.codePoints().allMatch(Tokens::isNamePart);
      String written = plain ? column : '`' + column + '`';
      return missingness ? "is.na(" + written + ")" : written;
    }

    @Override
    public boolean isLogical() {
      return missingness;
    }
  }

  /** Brackets, or a sign or negation: {@code (}, {@code -} or {@code !}. */
  record Unary(char symbol, Expression operand) implements Expression {
    @Override
    public String text() {
      return symbol + operand.text() + (symbol == '(' ? ")" : "");
    }

    @Override
    public List<Expression> parts() {
      return List.of(operand);
    }

    @Override
    public boolean isLogical() {
      return symbol == '!' || (symbol == '(' && operand.isLogical());
    }
  }

  /** Arithmetic, a comparison, "and" or "or". */
  record Binary(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public String text() {
      String gap = operator == Operator.POWER || operator == Operator.OVER ? "" : " ";
      return left.text() + gap + operator.symbol + gap + right.text();
    }

    @Override
    public List<Expression> parts() {
      return List.of(left, right);
    }

    @Override
    public boolean isLogical() {
      return operator.isLogical();
    }
  }

  /** A function of one argument. */
  record Call(Transform transform, Expression argument) implements Expression {
    @Override
    public String text() {
      return transform.functionName + "(" + argument.text() + ")";
    }

    @Override
    public List<Expression> parts() {
      return List.of(argument);
    }

    @Override
    public boolean isLogical() {
      return transform == Transform.IS_MISSING
          || (transform == Transform.IDENTITY && argument.isLogical());
    }
  }

  /** {@code value %in% c(...)}. */
  record Member(Expression value, List<Expression> choices) implements Expression {
    @Override
    public String text() {
      return value.text()
          + " %in% c("
          + String.join(", ", choices.stream().map(Expression::text).toList())
          + ")";
    }

    @Override
    public List<Expression> parts() {
      return Stream.concat(Stream.of(value), choices.stream()).toList();
    }

    @Override
    public boolean isLogical() {
      return true;
    }
  }
}
