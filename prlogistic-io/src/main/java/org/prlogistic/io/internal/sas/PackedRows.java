package org.prlogistic.io.internal.sas;

import java.nio.ByteBuffer;

/**
 * Measures compressed rows without unpacking them. parso fills a row that comes out short with
 * zeros, which would pass for data.
 */
final class PackedRows {
  /** The row is not a whole series of commands. */
  static final int MALFORMED = -1;

  /** The row has a command that parso unpacks wrongly. */
  static final int MISREAD = -2;

  private PackedRows() {}

  /** The unpacked length of a run-length encoded row (COMPRESS=CHAR). */
  static long runLength(ByteBuffer page, int start, int end) {
    long length = 0;
    int at = start;
    while (at < end) {
      int command = (page.get(at) >> 4) & 0xF;
      int low = page.get(at++) & 0xF;
      if (command == 2 || command == 3 || (command == 4 && low > 0)) {
        return MISREAD;
      }
      int count;
      if (command < 8) {
        if (at == end) {
          return MALFORMED;
        }
        count = 256 * low + (page.get(at++) & 0xFF);
        count += command < 2 ? 64 + 4096 * command : command == 4 ? 18 : 17;
      } else {
        count = low + (command < 12 ? 1 + 16 * (command - 8) : command == 12 ? 3 : 2);
      }
      boolean copies = command < 2 || (command >= 8 && command < 12);
      at += copies ? count : command == 4 || command == 12 ? 1 : 0;
      length += count;
    }
    return at == end ? length : MALFORMED;
  }

  /** The unpacked length of a row in Ross data compression (COMPRESS=BINARY). */
  static long ross(ByteBuffer page, int start, int end) {
    long length = 0;
    int at = start;
    int flags = 0;
    for (int item = 0; at < end; item++) {
      // Two bytes of flags say which of the next 16 items are commands and which are plain bytes.
      if (item % 16 == 0) {
        if (end - at < 3) {
          return MALFORMED;
        }
        flags = ((page.get(at) & 0xFF) << 8) | (page.get(at + 1) & 0xFF);
        at += 2;
      }
      if ((flags & (0x8000 >> (item % 16))) == 0) {
        at++;
        length++;
        continue;
      }
      int command = (page.get(at) >> 4) & 0xF;
      int size = command == 1 || command == 2 ? 3 : 2;
      if (end - at < size) {
        return MALFORMED;
      }
      int low = page.get(at) & 0xF;
      int wide = low + ((page.get(at + 1) & 0xFF) << 4);
      int count =
          switch (command) {
            case 0 -> low + 3;
            case 1 -> wide + 19;
            case 2 -> (page.get(at + 2) & 0xFF) + 16;
            default -> command;
          };
      if (command >= 2 && count > wide + 3) {
        return MISREAD; // A copy that overlaps itself.
      }
      at += size;
      length += count;
    }
    return length;
  }
}
