package org.prlogistic.io.internal.xport;

/** IBM hexadecimal floating point: a sign, a 7-bit power of 16 biased by 64, a 56-bit fraction. */
final class IbmNumbers {
  private IbmNumbers() {}

  /** The number in 2 to 8 bytes, those left off being zero; NaN for ., ._ and .A to .Z. */
  static double read(byte[] row, int at, int width) {
    int first = row[at];
    long fraction = 0;
    for (int i = 1; i < 8; i++) {
      fraction = (fraction << 8) | (i < width ? row[at + i] & 0xFF : 0);
    }
    if (fraction == 0) {
      return first == '.' || first == '_' || (first >= 'A' && first <= 'Z') ? Double.NaN : 0;
    }
    double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56);
    return first < 0 ? -size : size;
  }
}
