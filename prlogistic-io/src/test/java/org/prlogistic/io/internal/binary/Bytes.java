package org.prlogistic.io.internal.binary;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds the bytes of a test file. */
final class Bytes {
  final boolean bigEndian;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Bytes(boolean bigEndian) {
    this.bigEndian = bigEndian;
  }

  /** An empty builder of the same byte order. */
  Bytes part() {
    return new Bytes(bigEndian);
  }

  Bytes integer(int width, long... values) {
    for (long value : values) {
      for (int i = 0; i < width; i++) {
        out.write((int) (value >> 8 * (bigEndian ? width - 1 - i : i)));
      }
    }
    return this;
  }

  Bytes doubles(double... values) {
    return integer(8, Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
  }

  /** One byte a char. */
  Bytes text(String text) {
    return add(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  Bytes spaced(String text, int width) {
    return text(text + " ".repeat(width - text.length()));
  }

  Bytes zeroed(String text, int width) {
    return text(text).zeros(width - text.length());
  }

  Bytes zeros(int count) {
    return add(new byte[count]);
  }

  Bytes zerosTo(int size) {
    return zeros(size - size());
  }

  Bytes add(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Bytes add(Bytes other) {
    return add(other.toArray());
  }

  int size() {
    return out.size();
  }

  byte[] toArray() {
    return out.toByteArray();
  }

  /** The UTF-8 of a text, one char a byte. */
  static String utf8(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  /** A copy with the first occurrence of some bytes replaced. */
  static byte[] replace(byte[] file, String old, String replacement) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    int at = text.indexOf(old);
    return (text.substring(0, at) + replacement + text.substring(at + old.length()))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A copy with bytes overwritten from a place on. */
  static byte[] patch(byte[] file, int at, int... values) {
    byte[] copy = file.clone();
    for (int i = 0; i < values.length; i++) {
      copy[at + i] = (byte) values[i];
    }
    return copy;
  }
}
