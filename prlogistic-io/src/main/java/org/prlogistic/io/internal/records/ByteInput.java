package org.prlogistic.io.internal.records;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;

/** A buffered, seekable file that checks every length against its size before acting on it. */
public final class ByteInput extends InputStream {
  private static final int BUFFER_BYTES = 1 << 15;

  private final SeekableByteChannel channel;
  private final Refusals refusals;
  private final long size;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private long bufferStart;

  /** Opens a file, big-endian until told otherwise. */
  public ByteInput(Path file, Refusals refusals) throws IOException {
    this.refusals = refusals;
    size = Files.size(file);
    channel = Files.newByteChannel(file);
  }

  public Refusals refusals() {
    return refusals;
  }

  public ByteOrder order() {
    return buffer.order();
  }

  public void order(ByteOrder order) {
    buffer.order(order);
  }

  public long size() {
    return size;
  }

  public long position() {
    return bufferStart + buffer.position();
  }

  public long remaining() {
    return size - position();
  }

  /** Moves to a place in the file. */
  public void seek(long position) {
    if (position < 0 || position > size) {
      throw refusals.truncated();
    }
    if (position >= bufferStart && position <= bufferStart + buffer.limit()) {
      buffer.position((int) (position - bufferStart));
    } else {
      bufferStart = position;
      buffer.limit(0);
    }
  }

  /** Refuses the file unless so many items of so many bytes each can still follow. */
  public void requireRoom(long count, long bytesEach) {
    refusals.require(count >= 0 && bytesEach >= 0, "a length in it is negative");
    if (bytesEach > 0 && count > remaining() / bytesEach) {
      throw refusals.truncated();
    }
  }

  /** Passes over bytes that must be there. */
  public void pass(long length) {
    requireRoom(length, 1);
    seek(position() + length);
  }

  /** An unsigned integer of 1 to 8 bytes. One of 8 bytes may overflow to a negative number. */
  public long unsigned(int length) throws IOException {
    need(length);
    long value = unsigned(buffer, buffer.position(), length);
    buffer.position(buffer.position() + length);
    return value;
  }

  /** An unsigned integer of 1 to 8 bytes, in the byte order of the buffer that holds it. */
  public static long unsigned(ByteBuffer bytes, int at, int length) {
    boolean bigEndian = bytes.order().equals(ByteOrder.BIG_ENDIAN);
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = (value << 8) | (bytes.get(at + (bigEndian ? i : length - 1 - i)) & 0xFF);
    }
    return value;
  }

  public int int32() throws IOException {
    return (int) unsigned(4);
  }

  public double float64() throws IOException {
    return Double.longBitsToDouble(unsigned(8));
  }

  /** The next bytes, no more of them than the longest text allowed. */
  public byte[] bytes(long length) throws IOException {
    requireRoom(length, 1);
    byte[] bytes = new byte[refusals.textLength(length)];
    fill(bytes);
    return bytes;
  }

  /** The next bytes as {@link RawText}, none left out. */
  public String raw(long length) throws IOException {
    return RawText.of(bytes(length));
  }

  /** Fills an array with the next bytes. */
  public void fill(byte[] bytes) throws IOException {
    if (readNBytes(bytes, 0, bytes.length) < bytes.length) {
      throw refusals.truncated();
    }
  }

  /** Passes over a short ASCII marker if it comes next. */
  public boolean accept(String marker) throws IOException {
    if (remaining() < marker.length()) {
      return false;
    }
    need(marker.length());
    boolean found = RawText.matches(buffer.array(), buffer.position(), marker);
    if (found) {
      pass(marker.length());
    }
    return found;
  }

  /** Passes over a short ASCII marker that must come next. */
  public void expect(String marker) throws IOException {
    requireRoom(marker.length(), 1);
    if (!accept(marker)) {
      throw refusals.damaged(
          Words.quote(marker) + " is missing at byte " + Numerals.count(position()));
    }
  }

  @Override
  public int read() throws IOException {
    return remaining() == 0 ? -1 : (int) unsigned(1);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (remaining() == 0) {
      return length == 0 ? 0 : -1;
    }
    need(1);
    int count = Math.min(length, buffer.remaining());
    buffer.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void need(int length) throws IOException {
    if (buffer.remaining() >= length) {
      return;
    }
    requireRoom(length, 1);
    bufferStart = position();
    channel.position(bufferStart);
    buffer.clear().limit((int) Math.min(BUFFER_BYTES, size - bufferStart));
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw refusals.truncated();
      }
    }
    buffer.flip();
  }
}
