package org.prlogistic.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prlogistic.internal.formula.Tokens.Kind;
import org.prlogistic.internal.formula.Tokens.Token;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;

/** Reads an expression by precedence climbing. */
final class ExpressionParser {
  private static final int LONGEST_RANGE = 10_000;

  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expression expression() {
    return bindingTighterThan(0);
  }

  private Expression bindingTighterThan(int floor) {
    tokens.descend();
    int levels = 1;
    Expression left = operand();
    for (; tokens.peek().kind() == Kind.SYMBOL; levels++) {
      Token symbol = tokens.peek();
      Operator operator = Operator.of(symbol.text()).orElse(null);
      if (floor < Operator.MEMBER_PRECEDENCE && tokens.accept("%in%")) {
        left = new Expression.Member(left, list());
      } else if (operator != null && operator.precedence > floor) {
        if (operator.isComparison()
            && left instanceof Expression.Binary before
            && before.operator().isComparison()) {
          throw tokens.error(symbol, "comparisons do not chain. Write a < x & x < b");
        }
        tokens.take();
        // Powers group from the right.
        left =
            new Expression.Binary(
                operator,
                left,
                bindingTighterThan(
                    operator == Operator.POWER ? Operator.SIGN_PRECEDENCE : operator.precedence));
      } else {
        break;
      }
      tokens.descend();
    }
    tokens.ascend(levels);
    return left;
  }

  private Expression operand() {
    Token token = tokens.peek();
    if (tokens.accept("!")) {
      return new Expression.Unary('!', bindingTighterThan(Operator.NOT_PRECEDENCE));
    }
    if (tokens.accept("-")) {
      return new Expression.Unary('-', bindingTighterThan(Operator.SIGN_PRECEDENCE));
    }
    if (tokens.accept("+")) {
      return bindingTighterThan(Operator.SIGN_PRECEDENCE);
    }
    if (tokens.accept("(")) {
      Expression inner = expression();
      tokens.close(token);
      return new Expression.Unary('(', inner);
    }
    if (token.kind() == Kind.NUMBER) {
      return constant(Numerals.parse(tokens.take().text()));
    }
    if (token.kind() == Kind.TEXT) {
      return new Expression.Quoted(tokens.take().text());
    }
    if (token.kind() == Kind.NAME
        && (token.text().equals("TRUE") || token.text().equals("FALSE"))) {
      return new Expression.Constant(
          Operator.truth(token.text().equals("TRUE")), tokens.take().text());
    }
    if (token.kind() == Kind.NAME && token.text().equals("NA")) {
      throw tokens.error(token, "nothing equals NA. To test for a missing value, write is.na(x)");
    }
    return columnOrCall("a column, a number or quoted text");
  }

  /** A column name or a function call. */
  Expression columnOrCall(String expected) {
    Token name = tokens.peek();
    if (!name.isName()) {
      throw tokens.unexpected(expected);
    }
    if (!tokens.atCall(name.text())) {
      return Expression.Variable.of(tokens.take().text());
    }
    Transform transform =
        Transform.named(name.text())
            .orElseThrow(
                () ->
                    tokens.error(
                        name,
                        "there is no function "
                            + Words.quote(name.text())
                            + " here. "
                            + Habits.ofFunction(name.text())
                                .orElseGet(ExpressionParser::knownFunctions)));
    Token bracket = tokens.open();
    Expression argument = expression();
    tokens.close(bracket);
    if (transform == Transform.IS_MISSING
        && argument instanceof Expression.Variable variable
        && !variable.missingness()) {
      return new Expression.Variable(variable.column(), true);
    }
    return new Expression.Call(transform, argument);
  }

  private static String knownFunctions() {
    return "Expressions know "
        + Words.list(Arrays.stream(Transform.values()).map(known -> known.functionName).toList())
        + "; a term can also be factor(x), poly(x, k) or ns(x, df)";
  }

  /** {@code c(1, 2, 'a')}, {@code 1:3} or one value. */
  List<Expression> list() {
    List<Expression> items = new ArrayList<>();
    if (!tokens.atCall("c")) {
      addItem(items);
      return items;
    }
    Token bracket = tokens.open();
    do {
      addItem(items);
    } while (tokens.accept(","));
    tokens.close(bracket);
    return items;
  }

  private void addItem(List<Expression> items) {
    if (tokens.peek().kind() == Kind.TEXT) {
      items.add(new Expression.Quoted(tokens.take().text()));
      return;
    }
    Token start = tokens.peek();
    double first = number("a number or quoted text, as in c(1, 2) or c('a', 'b')");
    double last = tokens.accept(":") ? number("a number") : first;
    if (last < first || last - first + items.size() > LONGEST_RANGE) {
      throw tokens.error(
          start,
          "a range must rise, and a list holds at most "
              + Numerals.count(LONGEST_RANGE)
              + " values");
    }
    for (int step = 0; step <= last - first; step++) {
      items.add(constant(first + step));
    }
  }

  double number(String expected) {
    double sign = tokens.accept("-") ? -1 : 1;
    if (tokens.peek().kind() != Kind.NUMBER) {
      throw tokens.unexpected(expected);
    }
    return sign * Numerals.parse(tokens.take().text());
  }

  private static Expression constant(double value) {
    return new Expression.Constant(value, Numerals.exact(value));
  }
}
