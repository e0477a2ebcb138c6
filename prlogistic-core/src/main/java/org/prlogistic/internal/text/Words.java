package org.prlogistic.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Pieces of messages. */
public final class Words {
  private static final int LISTED = 12;
  private static final int QUOTED_LENGTH = 60;

  private Words() {}

  /** A user's text in quotes, shortened and kept to one line. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(QUOTED_LENGTH)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted
        .append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "…'" : "'")
        .toString();
  }

  /** {@code 'a', 'b' and 'c'}. */
  public static String quoteAll(Collection<String> items) {
    return list(items.stream().map(Words::quote).toList());
  }

  /** {@code a, b and c}; a long list ends in the number left out. */
  public static String list(Collection<String> items) {
    List<String> shown = new ArrayList<>(items);
    if (shown.size() > LISTED) {
      shown = new ArrayList<>(shown.subList(0, LISTED - 2));
      shown.add(Numerals.count(items.size() - shown.size()) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** {@code 1 row}, {@code 1,200 rows}. */
  public static String count(long count, String noun) {
    return Numerals.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A constant as options spell it: {@code JOINT_MODE} is {@code joint-mode}. */
  public static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A sentence, with a leading space, that offers the nearest candidate or else lists them all. */
  public static String suggest(String typed, Collection<String> candidates, String plural) {
    return nearest(typed, candidates)
        .map(name -> " Did you mean " + quote(name) + "?")
        .orElseGet(
            () ->
                candidates.isEmpty()
                    ? ""
                    : " The " + plural + " are " + quoteAll(candidates) + ".");
  }

  /** The candidate within a few edits of what was typed, ignoring case. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.min(5, Math.max(1, (wanted.length() + 1) / 3));
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) <= allowed) {
        int distance = editDistance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int editDistance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] current = new int[b.length() + 1];
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(replace, Math.min(previous[j], current[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          current[j] = Math.min(current[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = current;
    }
    return previous[b.length()];
  }
}
