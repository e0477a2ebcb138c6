package org.prlogistic.io.internal.delimited;

import java.util.Arrays;

/** A reusable buffer of whole lines. Its last byte ends a line, so scanning needs no end test. */
final class Chunk {
  byte[] bytes;
  int length;

  Chunk(int capacity) {
    bytes = new byte[capacity];
  }

  void reserve(int capacity) {
    if (bytes.length < capacity) {
      bytes = Arrays.copyOf(bytes, capacity);
    }
  }

  void prepend(byte[] start) {
    reserve(length + start.length);
    System.arraycopy(bytes, 0, bytes, start.length, length);
    System.arraycopy(start, 0, bytes, 0, start.length);
    length += start.length;
  }
}
