package org.prlogistic.io.internal.spss;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.prlogistic.io.internal.format.ReadLimits;
import org.prlogistic.io.internal.records.ByteInput;
import org.prlogistic.io.internal.records.Progress;

/** The data of a .zsav: zlib streams end to end, between a header and an index of them. */
final class ZlibBlocks extends InputStream {
  private static final int INDEX_ENTRY = 24;

  private final ByteInput in;
  private final Progress progress;
  private final long end;
  private final byte[] packed = new byte[1 << 13];
  private final Inflater inflater;
  private long blocksLeft;
  private long unpacked;

  ZlibBlocks(ByteInput in, Progress progress) throws IOException {
    this.in = in;
    this.progress = progress;
    in.pass(8);
    end = in.unsigned(8);
    long indexBytes = in.unsigned(8);
    in.requireRoom(end - in.position(), 1);
    if (indexBytes > in.size() - end) {
      throw in.refusals().truncated();
    }
    in.refusals().require(indexBytes >= INDEX_ENTRY, "its index of compressed blocks is missing");
    blocksLeft = indexBytes / INDEX_ENTRY - 1;
    inflater = new Inflater();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    progress.checkCancelled();
    while (blocksLeft > 0) {
      int count = inflate(bytes, offset, length);
      if (count > 0 || length == 0) {
        return count;
      }
      if (inflater.finished()) {
        in.seek(in.position() - inflater.getRemaining());
        inflater.reset();
        blocksLeft--;
      } else {
        int wanted = (int) Math.min(packed.length, end - in.position());
        in.refusals()
            .require(inflater.needsInput() && wanted > 0, "a compressed block is incomplete");
        inflater.setInput(packed, 0, in.readNBytes(packed, 0, wanted));
      }
    }
    in.refusals().require(in.position() == end, "it has more compressed blocks than it lists");
    return -1;
  }

  private int inflate(byte[] bytes, int offset, int length) {
    int count;
    try {
      count = inflater.inflate(bytes, offset, length);
    } catch (DataFormatException e) {
      throw in.refusals().damaged("a compressed block does not unpack");
    }
    unpacked += count;
    if (unpacked > ReadLimits.UNPACKED_BYTES) {
      throw in.refusals()
          .unsupported(
              "it unpacks to more than " + (ReadLimits.UNPACKED_BYTES >> 30) + " GiB",
              "Save a copy with fewer rows or columns");
    }
    return count;
  }

  @Override
  public void close() {
    inflater.end();
  }
}
