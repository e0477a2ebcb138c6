package org.prlogistic.io.internal.sas;

import java.io.IOException;
import java.io.InputStream;
import java.util.NavigableMap;
import org.prlogistic.io.internal.records.ByteInput;

/** A file as parso is to see it, with the bytes at some positions replaced. */
final class PatchedInput extends InputStream {
  private final ByteInput in;
  private final NavigableMap<Long, Byte> patches;

  PatchedInput(ByteInput in, NavigableMap<Long, Byte> patches) {
    this.in = in;
    this.patches = patches;
  }

  @Override
  public int read() throws IOException {
    Byte patch = patches.get(in.position());
    int stored = in.read();
    return patch == null ? stored : patch & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    long start = in.position();
    int count = in.read(bytes, offset, length);
    patches
        .subMap(start, in.position())
        .forEach((position, patch) -> bytes[offset + (int) (position - start)] = patch);
    return count;
  }
}
