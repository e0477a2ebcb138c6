package org.prlogistic.internal.request;

import org.prlogistic.internal.text.Numerals;

/** The two values of a continuous exposure that are compared. */
public sealed interface Change {
  /** One unit more. */
  Change DEFAULT = new Shift(1);

  /** As {@code --contrast} spells it. */
  String text();

  /** Each row's own value plus an amount, against its own value. */
  record Shift(double amount) implements Change {
    @Override
    public String text() {
      return (amount > 0 ? "+" : "") + Numerals.exact(amount);
    }
  }

  /** Everyone at {@code to}, against everyone at {@code from}. */
  record Between(double from, double to) implements Change {
    @Override
    public String text() {
      return Numerals.exact(from) + ":" + Numerals.exact(to);
    }
  }
}
