package org.prlogistic.io.internal.cells;

import java.text.Normalizer;
import org.prlogistic.internal.text.Numerals;

/**
 * What a cell holds before its column has a type.
 *
 * @param number the number that a spreadsheet stored; NaN for a cell that is only text
 */
public record Value(String text, double number, boolean isDate) {
  public static final Value BLANK = ofText("");

  /** Text without its padding, and with accents composed so that equal words are equal. */
  public static Value ofText(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return new Value(composed(text.substring(from, to)), Double.NaN, false);
  }

  public static Value ofNumber(double number) {
    return new Value(Numerals.exact(number), number, false);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  boolean isText() {
    return Double.isNaN(number);
  }

  /** Whether this could be a column's name rather than one of its cells. */
  boolean isWord() {
    return isText() && !MissingWords.USUAL.contains(text) && !NumberStyle.anyReads(this);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
