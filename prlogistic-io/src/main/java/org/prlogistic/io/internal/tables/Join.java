package org.prlogistic.io.internal.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;
import org.prlogistic.table.Origin;
import org.prlogistic.table.Table;

/** A left join on one key. */
public final class Join {
  private final Table left;
  private final Table right;
  private final String key;
  private final boolean byNumber;
  private final Table.Builder joined = Table.builder();

  private Join(Table left, Table right, String key) {
    this.left = left;
    this.right = right;
    this.key = key;
    byNumber = left.column(key).isNumeric() || right.column(key).isNumeric();
  }

  /** Every row of the left table, with the columns of the right table's row of the same key. */
  public static Table of(Table left, Table right, String key) {
    return new Join(left, right, key).build();
  }

  private Table build() {
    left.notes().forEach(joined::note);
    for (Note note : right.notes()) {
      joined.note(new Note(note.code(), name(right) + ": " + note.message()));
    }
    if (left.column(key).isNumeric() != right.column(key).isNumeric()) {
      checkTextKey(left.column(key).isNumeric() ? right : left);
    }
    int[] matches = matches();
    countUnmatched(matches);
    left.columnNames().forEach(name -> joined.add(left.column(name)));
    for (String name : right.columnNames()) {
      if (!left.hasColumn(name)) {
        joined.add(right.column(name).select(matches));
      } else if (!name.equals(key)) {
        checkShared(name, matches);
      }
    }
    return joined.origin(origin(matches)).build();
  }

  /** For each left row, its row on the right or −1. */
  private int[] matches() {
    Column keys = right.column(key);
    Map<Object, Integer> rowOfKey = new HashMap<>();
    for (int row = 0; row < keys.size(); row++) {
      Integer earlier = keys.isMissing(row) ? null : rowOfKey.put(keyAt(keys, row), row);
      if (earlier != null) {
        throw new InputException(
            "The key "
                + Words.quote(key)
                + " is "
                + Words.quote(keys.code(row))
                + " on both "
                + right.locate(earlier)
                + " and "
                + right.locate(row)
                + " of "
                + name(right)
                + ". A joined file needs one row for each key: remove the repeats, or give this"
                + " file first and --join the other.");
      }
    }
    Column wanted = left.column(key);
    int[] matches = new int[left.rowCount()];
    Arrays.setAll(
        matches, row -> wanted.isMissing(row) ? -1 : rowOfKey.getOrDefault(keyAt(wanted, row), -1));
    return matches;
  }

  private Object keyAt(Column keys, int row) {
    // Adding zero makes −0 equal to 0.
    return keys.isNumeric() ? (Object) (keys.number(row) + 0.0) : keyOf(keys.code(row));
  }

  private Object keyOf(String text) {
    double number = byNumber ? Numerals.parse(text) : Double.NaN;
    return Double.isNaN(number) ? text : (Object) (number + 0.0);
  }

  /** Text is matched to numbers by value, unless that would make two keys one. */
  private void checkTextKey(Table textual) {
    String contrast =
        "The key "
            + Words.quote(key)
            + " is text in "
            + name(textual)
            + " and numbers in "
            + name(textual == left ? right : left);
    Map<Object, String> spellings = new HashMap<>();
    for (String text : textual.column(key).dictionary()) {
      String other = spellings.put(keyOf(text), text);
      if (other != null) {
        throw new InputException(
            contrast
                + ", where "
                + Words.quote(other)
                + " cannot be told from "
                + Words.quote(text)
                + ". Write the keys the same way in both files.");
      }
    }
    joined.note(
        new Note("join-key-types", contrast + ". They were matched by value, so '007' matches 7."));
  }

  private void countUnmatched(int[] matches) {
    long unmatched = Arrays.stream(matches).filter(row -> row < 0).count();
    if (unmatched > 0 && unmatched == matches.length) {
      throw new InputException(
          "No value of "
              + Words.quote(key)
              + " in "
              + name(left)
              + example(left)
              + " occurs in "
              + name(right)
              + example(right)
              + ". Check --key, and that the files cover the same people.");
    }
    if (unmatched > 0) {
      joined.note(
          new Note(
              "join-unmatched",
              name(right)
                  + " has no match on "
                  + Words.quote(key)
                  + " for "
                  + Numerals.count(unmatched)
                  + " of the "
                  + Words.count(matches.length, "row")
                  + " of "
                  + name(left)
                  + ". Its columns are missing there."));
    }
  }

  private String example(Table table) {
    return table.rowCount() == 0 ? "" : " (such as " + Words.quote(table.column(key).code(0)) + ")";
  }

  /** A column in both tables is harmless only if they agree on it. */
  private void checkShared(String name, int[] matches) {
    Column ours = left.column(name);
    Column theirs = right.column(name);
    String both =
        "Both " + name(left) + " and " + name(right) + " have a column " + Words.quote(name);
    for (int row = 0; row < matches.length; row++) {
      if (matches[row] >= 0 && !ours.code(row).equals(theirs.code(matches[row]))) {
        throw new InputException(
            both
                + ", and they differ: "
                + Words.quote(ours.code(row))
                + " on "
                + left.locate(row)
                + " of the first, "
                + Words.quote(theirs.code(matches[row]))
                + " on "
                + right.locate(matches[row])
                + " of the second. Rename one of them.");
      }
    }
    joined.note(
        new Note(
            "join-shared-column",
            both + ". They agree on every matched row, and the first is used."));
  }

  private Origin origin(int[] matches) {
    Origin first = left.origin();
    Origin second = right.origin();
    Set<String> unread = new LinkedHashSet<>(first.unreadColumns());
    unread.addAll(second.unreadColumns());
    unread.removeIf(name -> left.hasColumn(name) || right.hasColumn(name));
    Map<String, String> readAs = new LinkedHashMap<>(first.readAs());
    String source =
        second.name()
            + " on "
            + key
            + second.sha256().map(digest -> " (SHA-256 " + digest + ")").orElse("");
    readAs.merge("joined", source, (earlier, later) -> earlier + "; " + later);
    // A cell may come from either file, so a row's place names both.
    IntFunction<String> locator =
        row ->
            first.locator().apply(row)
                + (matches[row] < 0
                    ? ""
                    : " (" + second.locator().apply(matches[row]) + " of " + second.name() + ")");
    return new Origin(first.name(), first.sha256(), readAs, List.copyOf(unread), locator);
  }

  private static String name(Table table) {
    return table.origin().name();
  }
}
