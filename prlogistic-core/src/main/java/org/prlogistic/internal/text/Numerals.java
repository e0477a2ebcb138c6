package org.prlogistic.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text and back, the same in every locale. */
public final class Numerals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Numerals() {}

  /** Text that reads back as the same number: {@code 30}, {@code 0.25}, {@code 1.0E-12}. */
  public static String exact(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e18) {
      return Long.toString((long) value);
    }
    return size >= 1e-7 && size < 1e18
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** The number to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return exact(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /** A count with its thousands marked: {@code 8,582}. */
  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** The finite decimal number that the text spells, or NaN. */
  public static double parse(String text) {
    String trimmed = text.strip();
    double value = DECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
