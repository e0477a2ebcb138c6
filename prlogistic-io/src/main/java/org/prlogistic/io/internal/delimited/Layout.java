package org.prlogistic.io.internal.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.cells.DecimalMark;
import org.prlogistic.io.internal.cells.Findings;
import org.prlogistic.io.internal.cells.Header;
import org.prlogistic.io.internal.cells.HeaderFinder;
import org.prlogistic.io.internal.cells.MissingWords;
import org.prlogistic.io.internal.cells.Value;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.io.internal.format.TextOptions;
import org.prlogistic.message.InputException;

/** What the start of a file shows: its delimiter, header and decimal mark. */
final class Layout {
  private static final int HEAD_BYTES = 1 << 20;
  private static final String EXCEL_HINT = "sep=";
  private static final Map<Character, String> DELIMITER_NAMES =
      Map.of(',', "comma", ';', "semicolon", '\t', "tab", '|', "bar", ' ', "space");

  private final Sample sample;
  private final int headerRow;
  private final List<List<Value>> below;
  private final Header header;
  private final int usualWidth;
  private final DecimalMark decimal;
  private final PlainNumbers numbers;

  Layout(TextFile file, ReadRequest request) throws IOException {
    Chunk head = new Chunk(0);
    try (InputStream in = file.open()) {
      new ChunkReader(in, request.name(), HEAD_BYTES).fill(head);
    }
    TextOptions options = request.text();
    sample = split(head, options);
    List<List<Value>> rows = sample.values();
    if (rows.isEmpty()) {
      throw new InputException(
          request.name()
              + " has no header"
              + (options.skip().isPresent()
                  ? " after "
                      + Words.count(options.skip().getAsInt(), "line")
                      + ". Give a smaller --skip."
                  : ". Check that its first row names the columns and closes its quotes."));
    }
    headerRow = options.skip().isPresent() ? 0 : HeaderFinder.find(rows);
    below = rows.subList(headerRow + 1, rows.size());
    header = new Header(rows.get(headerRow), below, request);
    usualWidth = Math.max(header.width(), sample.usualWidth());
    decimal = DecimalMark.of(options.decimal(), below, delimiter() == ';');
    numbers = new PlainNumbers(decimal, new MissingWords(options.notMissing()));
  }

  private static Sample split(Chunk head, TextOptions options) {
    String start =
        new String(
            head.bytes,
            0,
            Math.min(head.length, EXCEL_HINT.length() + 2),
            StandardCharsets.ISO_8859_1);
    boolean hinted =
        start.startsWith(EXCEL_HINT)
            && start.length() == EXCEL_HINT.length() + 2
            && DELIMITER_NAMES.containsKey(start.charAt(EXCEL_HINT.length()))
            && (start.endsWith("\n") || start.endsWith("\r"));
    int skip = options.skip().orElse(hinted ? 1 : 0);
    if (options.delimiter().isPresent()) {
      return new Sample(head, options.delimiter().get(), skip);
    }
    return hinted
        ? new Sample(head, start.charAt(EXCEL_HINT.length()), skip)
        : Sample.guess(head, skip);
  }

  void report(Findings findings) {
    char delimiter = (char) delimiter();
    findings.readAs("delimiter", DELIMITER_NAMES.getOrDefault(delimiter, "'" + delimiter + "'"));
    findings.readAs("decimal mark", Words.hyphenated(decimal.style()));
    header.report(headerPlace(), headerRow > 0, findings);
  }

  String headerPlace() {
    return "line " + sample.rows().get(headerRow).line();
  }

  /** The header's cells, one byte to a char. */
  List<String> rawNames() {
    return sample.raw(sample.rows().get(headerRow));
  }

  /** Whether a column starts with plain numbers, none of which needs a note. */
  boolean looksPlain(int position) {
    for (List<Value> row : below) {
      if (position < row.size() && decimal.leavesDoubt(row.get(position))) {
        return false;
      }
    }
    return sample.isPlain(position, headerRow, numbers);
  }

  /** The cells in most rows: more than the header's if they end with a delimiter. */
  int usualWidth() {
    return usualWidth;
  }

  byte delimiter() {
    return sample.delimiter();
  }

  Header header() {
    return header;
  }

  DecimalMark decimal() {
    return decimal;
  }

  PlainNumbers numbers() {
    return numbers;
  }

  /** Where the rows below the header start. */
  int firstByte() {
    return sample.rows().get(headerRow).nextByte();
  }

  int firstLine() {
    return sample.rows().get(headerRow).nextLine();
  }
}
