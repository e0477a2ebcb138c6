package org.prlogistic.io.internal.spss;

import java.io.IOException;
import java.nio.ByteOrder;
import org.prlogistic.io.internal.records.ByteInput;

/**
 * The first 176 bytes of a system file.
 *
 * @param weightSlot the slot of the weight variable, counted from 1; 0 for none
 * @param rows the number of cases; not positive when the writer did not know it
 * @param bias what is taken from a compression code to give the number it stands for
 */
record Header(Compression compression, int weightSlot, int rows, double bias) {
  enum Compression {
    NONE,
    BYTECODE,
    ZLIB
  }

  /** Reads the header and sets the input's byte order. */
  static Header read(ByteInput in) throws IOException {
    boolean zlib = in.accept("$FL3");
    in.seek(64);
    int layout = in.int32();
    if (layout != 2 && layout != 3) {
      in.order(ByteOrder.LITTLE_ENDIAN);
      layout = Integer.reverseBytes(layout);
    }
    in.refusals().require(layout == 2 || layout == 3, "its byte order is unknown");
    in.pass(4); // Slots in a row, which some writers get wrong.
    int compression = in.int32();
    in.refusals()
        .require(
            zlib ? compression == 2 : compression == 0 || compression == 1,
            "its compression is unknown");
    Header header =
        new Header(
            zlib ? Compression.ZLIB : compression == 1 ? Compression.BYTECODE : Compression.NONE,
            in.int32(),
            in.int32(),
            in.float64());
    in.refusals()
        .require(
            compression == 0
                || (header.bias == Math.rint(header.bias) && Math.abs(header.bias) < 1 << 16),
            "its compression bias is not a small whole number");
    in.seek(176);
    return header;
  }
}
