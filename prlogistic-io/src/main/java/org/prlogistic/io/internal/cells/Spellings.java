package org.prlogistic.io.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.prlogistic.internal.text.Words;

/** Merges texts that differ only in case, such as Yes, yes and YES. */
final class Spellings {
  /** More distinct texts than this are identifiers or prose, not levels. */
  private static final int MOST_LEVELS = 1_000;

  private Spellings() {}

  /** Replaces each text by its commonest spelling; on a tie, the first in sorted order. */
  static void merge(@Nullable String[] texts, RawColumn raw, Findings findings) {
    Map<String, Set<String>> groups = new TreeMap<>();
    for (int i = 0; i < texts.length && groups.size() <= MOST_LEVELS; i++) {
      String text = texts[i];
      if (text != null) {
        groups.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> new TreeSet<>()).add(text);
      }
    }
    if (groups.size() > MOST_LEVELS
        || groups.values().stream().allMatch(group -> group.size() == 1)) {
      return;
    }
    Map<String, Integer> rows = rowsByText(texts, raw.counts());
    Map<String, String> chosen = new HashMap<>();
    List<String> merges = new ArrayList<>();
    for (Set<String> group : groups.values()) {
      String commonest =
          Collections.max(group, Comparator.comparing(text -> rows.getOrDefault(text, 0)));
      group.forEach(text -> chosen.put(text, commonest));
      group.remove(commonest);
      if (!group.isEmpty()) {
        merges.add(Words.quoteAll(group) + " as " + Words.quote(commonest));
      }
    }
    Arrays.setAll(texts, i -> chosen.get(texts[i]));
    findings.note(
        "case-merged",
        "In "
            + Words.quote(raw.name())
            + ", spellings that differ only in case were read as one: "
            + Words.list(merges)
            + ". Use --keep-case to keep them apart.");
  }

  private static Map<String, Integer> rowsByText(@Nullable String[] texts, int[] counts) {
    Map<String, Integer> rows = new HashMap<>();
    for (int i = 0; i < texts.length; i++) {
      String text = texts[i];
      if (text != null) {
        rows.merge(text, counts[i], Integer::sum);
      }
    }
    return rows;
  }
}
