package org.prlogistic.io.internal.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prlogistic.internal.storage.Cells;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.cells.RowLines;

/** Turns a chunk into column parts. It is reused, and belongs to one thread at a time. */
final class ChunkParser {
  /**
   * What a chunk holds, supposing that it starts at the start of a row.
   *
   * @param lines the lines of its whole rows, up to the fault if there is one
   * @param suspectLine where quotes first enclose what may be several rows, or −1
   * @param unfinished the start of a row whose quoted cell goes on in the next chunk
   * @param fault what is wrong with the next row, as the end of a sentence
   */
  record Parsed(
      List<Part> parts,
      RowLines rows,
      int lines,
      int blankRows,
      int suspectLine,
      byte[] unfinished,
      @Nullable String fault) {}

  static final String UNCLOSED_QUOTE =
      "opens a quote that is not closed at the end of a cell. Close it, or remove it.";

  private final Chunk chunk = new Chunk(0);
  private final RowScanner scanner;
  private final PlainNumbers numbers;
  private final List<ColumnGatherer> columns;
  private final int width;
  private final int namedWidth;
  private final int usualWidth;
  private final byte delimiter;
  private double[] values = {};

  ChunkParser(Layout layout, List<ColumnGatherer> columns) {
    this.scanner = new RowScanner(layout.delimiter());
    this.numbers = layout.numbers();
    this.columns = columns;
    this.usualWidth = layout.usualWidth();
    this.delimiter = layout.delimiter();
    this.width = layout.header().width();
    this.namedWidth = layout.header().namedWidth();
  }

  Chunk chunk() {
    return chunk;
  }

  Parsed parse() {
    scanner.start(chunk, 0);
    RowLines rows = new RowLines();
    int blankRows = 0;
    int suspectLine = -1;
    while (true) {
      int line = scanner.line();
      int from = scanner.position();
      RowScanner.Outcome outcome = scanner.next();
      if (outcome == RowScanner.Outcome.ROW) {
        int cells = scanner.cells() - rows.size() * width;
        if (cells != width && !evenOut(rows.size() * width, cells)) {
          return new Parsed(
              List.of(), rows, line, blankRows, suspectLine, new byte[0], ragged(cells));
        }
        rows.add(line);
        if (scanner.line() > line + 1
            && suspectLine < 0
            && looksLikeRows(from, scanner.line() - line)) {
          suspectLine = line;
        }
      } else if (outcome == RowScanner.Outcome.BLANK) {
        blankRows++;
      } else {
        byte[] unfinished = Arrays.copyOfRange(chunk.bytes, scanner.position(), chunk.length);
        String fault = outcome == RowScanner.Outcome.END ? null : UNCLOSED_QUOTE;
        return new Parsed(
            parts(rows.size()), rows, line, blankRows, suspectLine, unfinished, fault);
      }
    }
  }

  /** Whether each line of the row just scanned has delimiters enough to be a row of its own. */
  private boolean looksLikeRows(int from, int lines) {
    int delimiters = 0;
    for (int at = from; at < scanner.position(); at++) {
      delimiters += chunk.bytes[at] == delimiter ? 1 : 0;
    }
    return width > 1 && delimiters >= (long) lines * (width - 1);
  }

  /**
   * Gives a row the header's width, if it differs only by empty cells at its end. One that is wider
   * than its neighbours is not mended: an unquoted delimiter may have shifted its cells.
   */
  private boolean evenOut(int first, int cells) {
    for (int extra = width; extra < cells; extra++) {
      if (!scanner.isEmpty(first + extra)) {
        return false;
      }
    }
    scanner.resize(first + width);
    return cells >= namedWidth && cells <= usualWidth;
  }

  private String ragged(int cells) {
    return "has "
        + Words.count(cells, "cell")
        + " where the header has "
        + Numerals.count(cells < width ? namedWidth : width)
        + ". "
        + (cells < width
            ? "Complete the row or remove it"
            : "Put quotes around any cell that holds the delimiter")
        + "; or, if the delimiter or header was guessed wrongly, give --delimiter or --skip.";
  }

  private List<Part> parts(int rows) {
    List<Part> parts = new ArrayList<>(columns.size());
    for (ColumnGatherer column : columns) {
      parts.add(
          column.isText() ? texts(column.position(), rows) : numbers(column.position(), rows));
    }
    return parts;
  }

  private Part numbers(int position, int rows) {
    values = values.length < rows ? new double[rows + rows / 8] : values;
    int[] bounds = scanner.bounds();
    for (int row = 0; row < rows; row++) {
      int at = 2 * (row * width + position);
      values[row] = numbers.parse(chunk.bytes, bounds[at], bounds[at + 1]);
      if (values[row] == PlainNumbers.NOT_PLAIN) {
        return new Part.NotPlain();
      }
    }
    return new Part.Numbers(Cells.ofNumbers(values, rows));
  }

  private Part texts(int position, int rows) {
    ByteDictionary dictionary = new ByteDictionary(scanner, chunk.bytes);
    int[] places = new int[rows];
    for (int row = 0; row < rows; row++) {
      places[row] = dictionary.place(row * width + position);
    }
    return new Part.Texts(dictionary.texts(), places);
  }
}
