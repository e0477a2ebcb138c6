package org.prlogistic.io.internal.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Writes a small .sav or .zsav of four rows. */
final class SavFile {
  static final String ESSAY = "0123456789".repeat(30);

  private final Bytes out;
  private final int compression;
  private final List<Object> slots = new ArrayList<>();
  private int declaredRows = 4;
  private int weightSlot;
  private String encoding = "UTF-8";
  private int codePage = 2;
  private String label = Bytes.utf8("Não");

  /** Compression is 0 for none, 1 for bytecode and 2 for zlib. */
  SavFile(int compression, boolean bigEndian) {
    this.compression = compression;
    out = new Bytes(bigEndian);
  }

  SavFile declaredRows(int rows) {
    declaredRows = rows;
    return this;
  }

  SavFile weightSlot(int slot) {
    weightSlot = slot;
    return this;
  }

  SavFile encoding(String name, int page, String rawLabel) {
    encoding = name;
    codePage = page;
    label = rawLabel;
    return this;
  }

  byte[] bytes() {
    out.spaced((compression == 2 ? "$FL3" : "$FL2") + "@(#) SPSS DATA FILE", 64);
    out.integer(4, 2, -1, compression, weightSlot, declaredRows).doubles(100).spaced("", 84);
    dictionary();
    row("m", "north", 0, 61.5, 13_802_400_000.0, ESSAY);
    row("x", "unknown", 9, 990, -Double.MAX_VALUE, "");
    row("f", "unknown place", 1, -1, 13_802_400_060.0, "short");
    row("", "n/a", 8, 999.5, -Double.MAX_VALUE, "short");
    switch (compression) {
      case 0 -> slots.forEach(slot -> verbatim(out, slot));
      case 1 -> out.add(bytecode());
      default -> zlib(bytecode());
    }
    return out.toArray();
  }

  private void dictionary() {
    variable("SEX", 1, 1, 1, out.part().spaced("x", 8));
    variable("REGION", 16, 1, 0, out.part());
    variable("SMOKE", 0, 5, 2, out.part().doubles(8, 9));
    variable("BODYWEIG", 0, 5, -3, out.part().doubles(990, 999, -1));
    variable("SEEN", 0, 20, 0, out.part());
    variable("ESSAY", 255, 1, 0, out.part());
    variable("ESSAY0", 48, 1, 0, out.part());
    out.integer(4, 3, 1).doubles(0).integer(1, label.length()).spaced(label, 7).integer(4, 4, 1, 4);
    out.integer(4, 3, 1).spaced("f", 8).integer(1, 8).spaced("Feminine", 15).integer(4, 4, 1, 1);
    out.integer(4, 6, 1).spaced("A document", 80);
    extension(3, 4, out.part().integer(4, 1, 0, 0, -1, 1, 1, 2, codePage));
    extension(13, 1, out.part().text("SEX=sex\tREGION=region\tSMOKE=smoke\tBODYWEIG=bodyWeight"));
    extension(14, 1, out.part().text("ESSAY=00300\0\t"));
    extension(20, 1, out.part().text(encoding));
    Bytes region = out.part().integer(4, 6).text("region");
    Bytes labels = out.part().integer(4, 16, 1, 16).spaced("north", 16).integer(4, 5).text("Norte");
    extension(21, 1, out.part().add(region).add(labels));
    extension(22, 1, region.integer(1, 2).integer(4, 8).text("unknown n/a     "));
    extension(99, 1, out.part().text("odd"));
    out.integer(4, 999, 0);
  }

  private void variable(String name, int width, int format, int missingCount, Bytes missing) {
    out.integer(4, 2, width, 1, missingCount, format << 16, format << 16).spaced(name, 8);
    out.integer(4, 5).spaced("Label", 8).add(missing);
    for (int covered = 8; covered < width; covered += 8) {
      out.integer(4, 2, -1, 0, 0, 0, 0).spaced("", 8);
    }
  }

  private void extension(int subtype, int size, Bytes body) {
    out.integer(4, 7, subtype, size, body.size() / size).add(body);
  }

  private void row(String sex, String region, double smoke, double kg, double seen, String essay) {
    text(sex, 8);
    text(region, 16);
    slots.addAll(List.of(smoke, kg, seen));
    int split = Math.min(255, essay.length());
    text(essay.substring(0, split), 256);
    text(essay.substring(split), 48);
  }

  private void text(String text, int width) {
    String padded = text + " ".repeat(width - text.length());
    for (int at = 0; at < width; at += 8) {
      slots.add(padded.substring(at, at + 8));
    }
  }

  private static void verbatim(Bytes to, Object slot) {
    if (slot instanceof Double number) {
      to.doubles(number);
    } else {
      to.text((String) slot);
    }
  }

  private byte[] bytecode() {
    Bytes data = out.part();
    for (int start = 0; start < slots.size(); start += 8) {
      Bytes rest = out.part();
      for (int i = start; i < start + 8; i++) {
        int code = i < slots.size() ? code(slots.get(i)) : 0;
        data.integer(1, code);
        if (code == 253) {
          verbatim(rest, slots.get(i));
        }
      }
      data.add(rest);
    }
    return data.toArray();
  }

  private static int code(Object slot) {
    if (slot instanceof Double number) {
      boolean small = number == Math.rint(number) && number > -100 && number < 152;
      return small ? number.intValue() + 100 : number == -Double.MAX_VALUE ? 255 : 253;
    }
    return ((String) slot).isBlank() ? 254 : 253;
  }

  /** Two blocks, the first of which ends in the middle of a slot. */
  private void zlib(byte[] data) {
    byte[] first = deflate(Arrays.copyOf(data, 101));
    byte[] second = deflate(Arrays.copyOfRange(data, 101, data.length));
    int start = out.size();
    out.integer(8, start, start + 24 + first.length + second.length, 72).add(first).add(second);
    out.integer(8, -100, 0).integer(4, 101, 2);
    out.integer(8, start, start + 24).integer(4, 101, first.length);
    out.integer(8, start + 101, start + 24 + first.length);
    out.integer(4, data.length - 101, second.length);
  }

  private static byte[] deflate(byte[] data) {
    Deflater deflater = new Deflater();
    deflater.setInput(data);
    deflater.finish();
    byte[] packed = new byte[data.length + 100];
    int length = deflater.deflate(packed);
    deflater.end();
    return Arrays.copyOf(packed, length);
  }
}
