package org.prlogistic.io.internal.spss;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names by which Java knows the encodings that system files declare. */
final class CodePages {
  private static final Pattern NUMBERED = Pattern.compile("(?i)(?:cp|windows-)(\\d{3,5})");

  private CodePages() {}

  /** The encoding record's name if there is one, or else the code page's; empty for neither. */
  static String name(String declared, int codePage) {
    Matcher numbered = NUMBERED.matcher(declared);
    if (numbered.matches()) {
      return name(Integer.parseInt(numbered.group(1)));
    }
    return declared.isEmpty() ? name(codePage) : declared;
  }

  private static String name(int codePage) {
    if (codePage > 28_590 && codePage <= 28_605) {
      return "ISO-8859-" + (codePage - 28_590);
    }
    return switch (codePage) {
      // Old versions wrote 2 or 3, for ASCII, whatever the encoding was.
      case -1, 0, 2, 3, 20_127 -> "";
      case 1 -> "EBCDIC";
      case 874, 9066 -> "windows-874";
      case 932, 936, 949, 950 -> "windows-" + codePage;
      case 10_000 -> "MacRoman";
      case 20_866 -> "KOI8-R";
      case 20_932, 51_932 -> "EUC-JP";
      case 51_949 -> "EUC-KR";
      case 54_936 -> "GB18030";
      case 65_001 -> "UTF-8";
      default -> "cp" + codePage;
    };
  }
}
