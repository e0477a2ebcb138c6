package org.prlogistic.io.internal.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A reader's characters as UTF-8. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final char[] chars = new char[8192];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(Reader reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    if (!pending.hasRemaining()) {
      int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
      if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
        count += Math.max(0, reader.read(chars, count, 1));
      }
      pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
    }
    return pending.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
