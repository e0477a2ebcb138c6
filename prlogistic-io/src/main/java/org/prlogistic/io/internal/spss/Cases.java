package org.prlogistic.io.internal.spss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.prlogistic.io.internal.records.ByteInput;
import org.prlogistic.io.internal.records.Refusals;

/**
 * The rows of a system file. When they are compressed, each block of 8 codes describes 8 slots, and
 * is followed by the slots that it could not describe.
 */
final class Cases {
  private static final int PADDING = 0;
  private static final int END = 252;
  private static final int VERBATIM = 253;
  private static final int BLANKS = 254;
  private static final int SYSTEM_MISSING = 255;
  private static final long EIGHT_SPACES = 0x2020202020202020L;

  private final InputStream source;
  private final Refusals refusals;
  private final Header header;
  private final boolean[] numeric;
  private final ByteBuffer row;
  private final ByteBuffer buffer;
  private final byte[] codes = new byte[Variable.SLOT];
  private int nextCode = codes.length;
  private boolean ended;
  private boolean partial;

  Cases(InputStream source, ByteInput file, Header header, List<Variable> slots) {
    this.source = source;
    this.header = header;
    refusals = file.refusals();
    numeric = new boolean[slots.size()];
    for (int slot = 0; slot < numeric.length; slot++) {
      numeric[slot] = slots.get(slot).isNumeric();
    }
    row = ByteBuffer.allocate(slots.size() * Variable.SLOT).order(file.order());
    buffer = ByteBuffer.allocate(1 << 15).order(file.order()).limit(0);
  }

  /** The row that {@link #next} filled. */
  ByteBuffer row() {
    return row;
  }

  /** Fills the next row; false if the data end before it is whole. */
  boolean next() throws IOException {
    boolean plain = header.compression() == Header.Compression.NONE;
    for (int slot = 0; slot < numeric.length; slot++) {
      int code = plain ? VERBATIM : nextCode();
      if (code == END || (code == VERBATIM && !haveSlot())) {
        partial = slot > 0 || (!ended && buffer.hasRemaining()) || (!plain && code == VERBATIM);
        return false;
      }
      row.putLong(slot * Variable.SLOT, expand(code, numeric[slot]));
    }
    return true;
  }

  /** Whether the data ended in the middle of a row. */
  boolean endedMidRow() {
    return partial;
  }

  private long expand(int code, boolean isNumber) {
    if (code == VERBATIM) {
      return buffer.getLong();
    }
    if (isNumber) {
      refusals.require(code != BLANKS, "a numeric column holds text");
      return Double.doubleToRawLongBits(code == SYSTEM_MISSING ? Double.NaN : code - header.bias());
    }
    // The code for zero stands for eight zero bytes in a text.
    refusals.require(code >= BLANKS || code == header.bias(), "a text column holds a number");
    return code >= BLANKS ? EIGHT_SPACES : 0;
  }

  private int nextCode() throws IOException {
    while (!ended) {
      if (nextCode == codes.length) {
        if (!haveSlot()) {
          return END;
        }
        buffer.get(codes);
        nextCode = 0;
      }
      int code = codes[nextCode++] & 0xFF;
      ended = code == END;
      if (code != PADDING) {
        return code;
      }
    }
    return END;
  }

  private boolean haveSlot() throws IOException {
    if (buffer.remaining() < Variable.SLOT) {
      buffer.compact();
      int count = source.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.limit(buffer.position() + count).rewind();
    }
    return buffer.remaining() >= Variable.SLOT;
  }
}
