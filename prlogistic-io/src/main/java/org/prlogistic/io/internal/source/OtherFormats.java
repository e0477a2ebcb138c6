package org.prlogistic.io.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.prlogistic.message.InputException;

/** Names the kinds of file that cannot be read, with the way to get one that can. */
final class OtherFormats {
  private record Kind(String description, String remedy, String... starts) {}

  private static final String UNPACK = "Unpack it, and read the file inside.";
  private static final String EXPORT = "Export the table as CSV.";
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "an old .xls workbook, or one with a password",
              "Save it as .xlsx without a password, or as CSV.",
              "\320\317\021\340"),
          new Kind(
              "an R data file (.rds or .RData)",
              "Write it from R with write.csv.",
              "X\n\0\0",
              "RDX2\n",
              "RDX3\n",
              "RDA2\n",
              "RDA3\n"),
          new Kind("a Parquet file", EXPORT, "PAR1\025"),
          new Kind("an Arrow or Feather file", EXPORT, "ARROW1\0", "FEA1\0"),
          new Kind("an SQLite database", EXPORT, "SQLite format 3\0"),
          new Kind("an Access database", EXPORT, "\0\1\0\0Standard"),
          new Kind("a PDF document", EXPORT, "%PDF-"),
          new Kind(
              "a web page or XML",
              "If it came from a download, fetch the data file itself; or else export the table as"
                  + " CSV.",
              "<!DOCTYPE",
              "<!doctype",
              "<html",
              "<HTML",
              "<?xml"),
          new Kind("JSON", EXPORT, "{\"", "[{", "{\n", "[\n", "{\r", "[\r"),
          new Kind(
              "packed with bzip2, xz, zstd, 7-Zip or RAR",
              UNPACK,
              "BZh91AY",
              "\3757zXZ",
              "(\265/\375",
              "7z\274\257",
              "Rar!\032"));

  private OtherFormats() {}

  /** Refuses a file that starts as one of these kinds does. */
  static void refuseKnown(byte[] head, String name) {
    String start = new String(head, StandardCharsets.ISO_8859_1).stripLeading();
    for (Kind kind : KINDS) {
      for (String signature : kind.starts()) {
        if (start.startsWith(signature)) {
          throw new InputException(
              name + " is " + kind.description() + ", which cannot be read. " + kind.remedy());
        }
      }
    }
  }

  static InputException unknown(String name) {
    return new InputException(
        name
            + " is not delimited text, nor an Excel (.xlsx), Stata, SPSS or SAS data file that can"
            + " be read. "
            + EXPORT);
  }
}
