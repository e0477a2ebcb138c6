package org.prlogistic.io.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The texts that stand for a missing cell. */
public final class MissingWords {
  static final List<String> USUAL = List.of("", "NA", "N/A", "NaN", "NULL", "#N/A", ".");
  private static final Set<String> ERRORS =
      Set.of("#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");

  private final Set<String> notMissing;
  private final List<String> words = new ArrayList<>(USUAL);

  public MissingWords(Set<String> notMissing) {
    this.notMissing = notMissing;
    words.removeAll(notMissing);
  }

  /** The texts that are missing in any column. */
  public List<String> words() {
    return words;
  }

  /** Whether a text is missing among numbers. Among words, {@code null} may be a genotype. */
  boolean isMissingNumber(String text) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text)) {
        return !notMissing.contains(text);
      }
    }
    return false;
  }

  boolean isSpreadsheetError(String text) {
    return ERRORS.contains(text) && !notMissing.contains(text);
  }
}
