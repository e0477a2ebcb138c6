package org.prlogistic.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.ReadOptions;
import org.prlogistic.io.Tables;
import org.prlogistic.message.InputException;
import org.prlogistic.message.ProgressListener;
import org.prlogistic.table.Table;

/** The data file of a command, and the flags that say how to read it. */
record DataFiles(Arguments arguments, Console console, ProgressListener listener) {
  static final String FILE_HELP =
      "CSV or other delimited text, .xlsx, .dta, .sav, .xpt or .sas7bdat; - for standard input.";

  private static final Flag JOIN =
      Flag.repeatable("join", "FILE", "Add another file's columns, matched by --key.");
  private static final Flag KEY =
      Flag.repeatable(
          "key", "VAR", "The column that matches rows: one for all joins, or one for each.");
  private static final Flag MISSING =
      Flag.repeatable("missing", "VAR=CODES", "More codes that mean missing, as in smoke=7,9.");
  private static final Flag NOT_MISSING =
      Flag.repeatable("not-missing", "TEXT", "Keep a text such as NA as a value.");
  private static final Flag KEEP_CASE = Flag.of("keep-case", "", "Keep Yes, yes and YES apart.");
  private static final Flag SHEET =
      Flag.of("sheet", "NAME", "The workbook's sheet, by name or number.");
  private static final Flag DELIMITER =
      Flag.of("delimiter", "CHAR", "The character between cells, or tab (default: guessed).");
  private static final Flag DECIMAL =
      Flag.of("decimal", "CHAR", "The decimal mark, . or , (default: guessed).");
  private static final Flag ENCODING =
      Flag.of("encoding", "NAME", "The text's encoding, such as windows-1250 (default: guessed).");
  private static final Flag SKIP =
      Flag.of("skip", "N", "The lines above the header (default: guessed).");

  static final List<Flag> FLAGS =
      List.of(
          JOIN, KEY, MISSING, NOT_MISSING, KEEP_CASE, SHEET, DELIMITER, DECIMAL, ENCODING, SKIP);

  /** The wanted columns of the main file and of those joined to it. */
  Table read(Predicate<String> wanted) {
    List<String> joins = arguments.all(JOIN);
    List<String> keys = arguments.all(KEY);
    if (joins.isEmpty() != keys.isEmpty() || (keys.size() > 1 && keys.size() != joins.size())) {
      throw new InputException(
          "--join and --key go together: give one --key for all the joined files, or one for"
              + " each.");
    }
    Predicate<String> columns = wanted.or(keys::contains);
    ReadOptions layout = layout(cellOptions().columns(columns));
    String file = arguments.parameter(0);
    Table table =
        file.equals("-")
            ? Tables.read(console.in(), "standard input", layout)
            : Tables.read(Arguments.path(file), layout);
    for (int i = 0; i < joins.size(); i++) {
      table =
          Tables.join(
              table,
              Tables.read(Arguments.path(joins.get(i)), cellOptions().columns(columns)),
              keys.get(Math.min(i, keys.size() - 1)));
    }
    for (String name : arguments.pairs(MISSING, true).keySet()) {
      if (!table.origin().unreadColumns().contains(name)) {
        table.column(name);
      }
    }
    return table;
  }

  /** Another file, whose layout is guessed afresh. */
  Table readOther(String file) {
    return Tables.read(Arguments.path(file), cellOptions());
  }

  /** The files that output must not replace. */
  static List<Path> inputs(Arguments arguments) {
    return Stream.concat(
            Stream.of(arguments.parameter(0)).filter(file -> !file.equals("-")),
            arguments.all(JOIN).stream())
        .map(Arguments::path)
        .toList();
  }

  /** The reading flags that were given, for a result's provenance. */
  static Map<String, List<String>> given(Arguments arguments) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    FLAGS.stream()
        .filter(arguments::has)
        .forEach(
            flag ->
                given.put(
                    flag.name(),
                    flag.repeatable()
                        ? arguments.all(flag)
                        : arguments.text(flag).stream().toList()));
    return given;
  }

  /** What cells mean, which holds for every file. */
  private ReadOptions cellOptions() {
    ReadOptions options =
        ReadOptions.defaults()
            .listener(listener)
            .notMissing(arguments.all(NOT_MISSING).toArray(String[]::new));
    for (Map.Entry<String, String> codes : arguments.pairs(MISSING, true).entrySet()) {
      // A label may hold a comma itself, so the whole text counts as a code too, unless it could be
      // a number.
      Stream<String> whole = Stream.of(codes.getValue()).filter(text -> text.contains(", "));
      options =
          options.missing(
              codes.getKey(),
              Stream.concat(
                      whole, Arrays.stream(codes.getValue().split(",", -1)).map(String::strip))
                  .toArray(String[]::new));
    }
    options = arguments.has(KEEP_CASE) ? options.keepCase() : options;
    return arguments.count(Session.THREADS).map(options::threads).orElse(options);
  }

  /** How the main file is laid out. */
  private ReadOptions layout(ReadOptions cells) {
    ReadOptions options = arguments.text(SHEET).map(cells::sheet).orElse(cells);
    options =
        arguments
            .text(DELIMITER)
            .map(text -> character(DELIMITER, text))
            .map(options::delimiter)
            .orElse(options);
    options =
        arguments
            .text(DECIMAL)
            .map(text -> character(DECIMAL, text))
            .map(options::decimal)
            .orElse(options);
    options =
        arguments.text(ENCODING).map(DataFiles::charset).map(options::encoding).orElse(options);
    return arguments.count(SKIP).map(options::skip).orElse(options);
  }

  private static char character(Flag flag, String text) {
    String named =
        Map.of(
                "tab",
                "\t",
                "\\t",
                "\t",
                "comma",
                ",",
                "semicolon",
                ";",
                "bar",
                "|",
                "space",
                " ",
                "point",
                ".")
            .getOrDefault(text.toLowerCase(Locale.ROOT), text);
    if (named.length() != 1) {
      throw new InputException(
          flag.dashed()
              + " takes one character, or tab, comma, semicolon, bar, space or point; not "
              + Words.quote(text)
              + ".");
    }
    return named.charAt(0);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding "
              + Words.quote(name)
              + " is not known. Use a name such as UTF-8, UTF-16, windows-1252 or ISO-8859-2.",
          e);
    }
  }
}
