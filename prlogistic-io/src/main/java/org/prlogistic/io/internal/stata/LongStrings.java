package org.prlogistic.io.internal.stata;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.prlogistic.io.internal.records.ByteInput;
import org.prlogistic.io.internal.records.MemoryBudget;
import org.prlogistic.io.internal.records.RawText;

/**
 * The strLs. A cell holds the variable and row (v, o) of the text's first use, which may be in
 * another column; the texts follow the data, and are fetched when a cell asks.
 */
final class LongStrings {
  private record Key(long variable, long row) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return row == other.row
          ? Long.compare(variable, other.variable)
          : Long.compare(row, other.row);
    }
  }

  private final ByteInput in;
  private final Release release;
  private final MemoryBudget budget;
  private final Map<Key, Long> positions = new TreeMap<>();
  private final Map<Long, String> fetched = new HashMap<>();
  private int variableBytes;

  LongStrings(ByteInput in, Release release, MemoryBudget budget) {
    this.in = in;
    this.release = release;
    this.budget = budget;
    variableBytes = release.referenceVariableBytes();
  }

  /** Passes over the section, noting where each text is if any will be needed. */
  void scan(boolean needed) throws IOException {
    in.expect("<strls>");
    while (in.accept("GSO")) {
      Key key = new Key(in.unsigned(4), in.unsigned(release.rowNumberBytes()));
      in.pass(1); // Binary or text: a text's closing zero goes with the padding.
      if (needed) {
        budget.spendOnEntry(0);
        positions.put(key, in.position());
      }
      in.pass(in.unsigned(4));
    }
    in.expect("</strls>");
  }

  /** The raw text that a cell refers to. */
  String read(ByteBuffer row, int at) throws IOException {
    if (row.getLong(at) == 0) {
      return "";
    }
    // haven writes format 119 with the references of 118. The first reference shows which it is.
    if (fetched.isEmpty() && release.number() == 119 && !positions.containsKey(key(row, at))) {
      variableBytes = new Release(118).referenceVariableBytes();
    }
    Long position = positions.get(key(row, at));
    if (position == null) {
      throw in.refusals().damaged("a cell refers to a long text that is not in the file");
    }
    String text = fetched.get(position);
    if (text == null) {
      in.seek(position);
      text = RawText.padded(in.bytes(in.unsigned(4)));
      budget.spendOnEntry(text.length());
      fetched.put(position, text);
    }
    return text;
  }

  private Key key(ByteBuffer row, int at) {
    return new Key(
        ByteInput.unsigned(row, at, variableBytes),
        ByteInput.unsigned(row, at + variableBytes, 8 - variableBytes));
  }
}
