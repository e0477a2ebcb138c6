package org.prlogistic.io.internal.delimited;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The first bytes by which a Unicode file declares its encoding. */
record ByteOrderMark(Charset charset, int length) {
  static @Nullable ByteOrderMark of(byte[] head) {
    String hex = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return new ByteOrderMark(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (hex.startsWith("fffe")) {
      return new ByteOrderMark(StandardCharsets.UTF_16LE, 2);
    }
    if (hex.startsWith("feff")) {
      return new ByteOrderMark(StandardCharsets.UTF_16BE, 2);
    }
    return hex.startsWith("efbbbf") ? new ByteOrderMark(StandardCharsets.UTF_8, 3) : null;
  }

  /** The encoding of a file without a mark. In UTF-16, every other byte of ASCII is zero. */
  static Charset unmarked(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= head.length / 4 || Math.min(zeros[0], zeros[1]) > 0) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
