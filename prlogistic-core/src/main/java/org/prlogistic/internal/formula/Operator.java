package org.prlogistic.internal.formula;

import java.util.Arrays;
import java.util.Optional;

/** The binary operators, with R's precedence and R's treatment of missing values (NaN). */
public enum Operator {
  OR("|", 1),
  AND("&", 2),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  LESS("<", 4),
  AT_MOST("<=", 4),
  GREATER(">", 4),
  AT_LEAST(">=", 4),
  PLUS("+", 5),
  MINUS("-", 5),
  TIMES("*", 6),
  OVER("/", 6),
  REMAINDER("%%", 7),
  QUOTIENT("%/%", 7),
  POWER("^", 9);

  static final int NOT_PRECEDENCE = 3;
  static final int MEMBER_PRECEDENCE = 7;
  static final int SIGN_PRECEDENCE = 8;

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  static Optional<Operator> of(String symbol) {
    String single = symbol.replace("&&", "&").replace("||", "|");
    return Arrays.stream(values()).filter(operator -> operator.symbol.equals(single)).findFirst();
  }

  boolean isComparison() {
    return precedence == EQUAL.precedence;
  }

  boolean isLogical() {
    return precedence <= EQUAL.precedence;
  }

  double apply(double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      // One side can settle a logical operator: NA | TRUE is TRUE, and NA & FALSE is FALSE.
      double known = Double.isNaN(a) ? b : a;
      boolean settled = (this == OR && Math.abs(known) > 0) || (this == AND && known == 0);
      return settled ? truth(known != 0) : Double.NaN;
    }
    return switch (this) {
      case OR -> truth(a != 0 || b != 0);
      case AND -> truth(a != 0 && b != 0);
      case EQUAL -> truth(a == b);
      case UNEQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case AT_MOST -> truth(a <= b);
      case GREATER -> truth(a > b);
      case AT_LEAST -> truth(a >= b);
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case OVER -> a / b;
      case REMAINDER -> a - Math.floor(a / b) * b;
      case QUOTIENT -> Math.floor(a / b);
      case POWER -> b == 2 ? a * a : Math.pow(a, b);
    };
  }

  static double truth(boolean value) {
    return value ? 1 : 0;
  }
}
