package org.prlogistic.io.internal.binary;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** Writes a SAS transport file. */
final class XptFile {
  record Field(String name, boolean numeric, int width, String format) {}

  private final Bytes out = new Bytes(true);
  private final boolean v8;

  XptFile(int version) {
    v8 = version == 8;
    header(v8 ? "LIBV8" : "LIBRARY", "0".repeat(30));
    out.spaced("SAS     SAS     SASLIB", 160);
  }

  /** Three rows of 15 bytes, so that the padding is as long as two more. */
  static XptFile sample(int version) {
    return new XptFile(version)
        .member(
            "DEMO",
            List.of(
                new Field("X", true, 8, ""),
                new Field(version == 8 ? "examination_date" : "SEEN", true, 3, "DATE"),
                new Field("TOWN", false, 4, "")),
            hex("401999999999999A 4455D7 52696F20 C276A00000000000 2E0000 20202020")
                + hex("4100000000000000 000000 4C696D61"),
            "0".repeat(30));
  }

  static String hex(String digits) {
    return new String(
        HexFormat.of().parseHex(digits.replace(" ", "")), StandardCharsets.ISO_8859_1);
  }

  XptFile member(String name, List<Field> fields, String data, String rowCount) {
    header(v8 ? "MEMBV8" : "MEMBER", "000000000000000001600000000140");
    header(v8 ? "DSCPTV8" : "DSCRPTR", "0".repeat(30));
    out.spaced("SAS     " + name, 160);
    header(v8 ? "NAMSTV8" : "NAMESTR", "000000000" + fields.size() + "0".repeat(20));
    int offset = 0;
    for (Field field : fields) {
      out.integer(2, field.numeric() ? 1 : 2, 0, field.width(), 0);
      out.spaced(field.name().substring(0, Math.min(8, field.name().length())), 48);
      out.spaced(field.format(), 8).zeros(20).integer(4, v8 ? 0 : offset);
      out.spaced(v8 ? field.name() : "", 32).zeros(20);
      offset += field.width();
    }
    pad();
    if (v8) {
      header("LABELV8", "1");
      out.integer(2, 1, 1, 90).text("X" + "l".repeat(90));
      pad();
    }
    header(v8 ? "OBSV8" : "OBS", rowCount);
    out.text(data);
    pad();
    return this;
  }

  byte[] bytes() {
    return out.toArray();
  }

  private void header(String kind, String fields) {
    out.text("HEADER RECORD*******")
        .spaced(kind, 8)
        .text("HEADER RECORD!!!!!!!")
        .spaced(fields, 32);
  }

  private void pad() {
    out.spaced("", Math.floorMod(-out.size(), 80));
  }
}
