package org.prlogistic.io.internal.format;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Overrides of the guesses made about delimited text and spreadsheets.
 *
 * @param skip the lines above the header
 * @param notMissing texts that would otherwise be missing
 */
public record TextOptions(
    Optional<Character> delimiter,
    Optional<Character> decimal,
    OptionalInt skip,
    Optional<String> sheet,
    boolean keepCase,
    Set<String> notMissing) {
  public static final TextOptions GUESSED =
      new TextOptions(
          Optional.empty(),
          Optional.empty(),
          OptionalInt.empty(),
          Optional.empty(),
          false,
          Set.of());
}
