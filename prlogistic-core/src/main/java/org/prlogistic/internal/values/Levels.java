package org.prlogistic.internal.values;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;

/** The categories of a variable, in order. The first is the reference. */
public final class Levels {
  /** One cell a level, with the source column's type and labels. */
  private final Column values;

  private final List<String> labels;
  private final List<String> codes;

  private Levels(Column values) {
    this.values = values;
    codes = IntStream.range(0, values.size()).mapToObj(values::code).toList();
    List<String> texts = IntStream.range(0, values.size()).mapToObj(values::text).toList();
    boolean distinct = new HashSet<>(texts).size() == texts.size();
    labels =
        distinct
            ? texts
            : IntStream.range(0, texts.size())
                .mapToObj(
                    i ->
                        Collections.frequency(texts, texts.get(i)) > 1
                            ? texts.get(i) + " (" + codes.get(i) + ")"
                            : texts.get(i))
                .toList();
  }

  /** The values that occur, lowest code first; empty if there are more than the limit. */
  public static Optional<Levels> upTo(int limit, Column column) {
    return Distinct.upTo(limit, column).map(found -> new Levels(column.select(found.firstRows())));
  }

  public int count() {
    return labels.size();
  }

  public List<String> labels() {
    return labels;
  }

  public String label(int level) {
    return labels.get(level);
  }

  public String code(int level) {
    return codes.get(level);
  }

  /** The levels at the given places, as a column like the one they were learnt from. */
  public Column column(int... levels) {
    return values.select(levels);
  }

  /** The same levels, with one moved to the front. */
  public Levels withReference(int level) {
    return new Levels(
        values.select(
            IntStream.concat(
                    IntStream.of(level),
                    IntStream.range(0, count()).filter(other -> other != level))
                .toArray()));
  }

  /** The level with this label or code, or else the only one that differs in case alone; or −1. */
  public int find(String labelOrCode) {
    double number = values.isNumeric() ? Numerals.parse(labelOrCode) : Double.NaN;
    int level = labels.indexOf(labelOrCode);
    if (level < 0) {
      level = codes.indexOf(Double.isNaN(number) ? labelOrCode : Numerals.exact(number));
    }
    if (level < 0) {
      int[] alike =
          IntStream.range(0, count())
              .filter(i -> labels.get(i).equalsIgnoreCase(labelOrCode.strip()))
              .toArray();
      level = alike.length == 1 ? alike[0] : -1;
    }
    return level;
  }

  /** As {@link #find}, refusing an unknown level; {@code source} says where it was named. */
  public int require(String labelOrCode, String source) {
    int level = find(labelOrCode);
    if (level < 0) {
      throw new InputException(
          source
              + " names "
              + Words.quote(labelOrCode)
              + ", but no row used has that value of "
              + Words.quote(values.name())
              + ". Choose among "
              + Words.quoteAll(labels)
              + ".");
    }
    return level;
  }

  /** Each cell's level, or −1, for a column coded as the one the levels were learnt from. */
  public int[] encode(Column column) {
    Map<String, Integer> levelOfCode = new HashMap<>();
    codes.forEach(code -> levelOfCode.put(code, levelOfCode.size()));
    return match(column, row -> levelOfCode.getOrDefault(column.code(row), -1));
  }

  /** Each cell's level, or −1, for a column from elsewhere, which may hold labels or codes. */
  public int[] recognise(Column column) {
    return match(
        column,
        row -> {
          int byLabel = find(column.text(row));
          // Where both sides carry labels and they differ, an equal code proves nothing.
          return byLabel >= 0 || !values.labels().isEmpty() ? byLabel : find(column.code(row));
        });
  }

  private static int[] match(Column column, IntUnaryOperator levelOfRow) {
    Distinct found = Distinct.upTo(Integer.MAX_VALUE, column).orElseThrow();
    return found.byRow(value -> levelOfRow.applyAsInt(found.firstRows()[value]));
  }
}
