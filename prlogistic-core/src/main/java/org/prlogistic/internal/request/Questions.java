package org.prlogistic.internal.request;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is to be estimated.
 *
 * @param exposures empty for every predictor
 * @param interaction empty, or two binary exposures
 */
public record Questions(
    List<String> exposures,
    Map<String, Change> changes,
    Optional<String> by,
    boolean attributable,
    boolean withEValues,
    List<String> interaction) {
  public static final Questions DEFAULT =
      new Questions(List.of(), Map.of(), Optional.empty(), false, false, List.of());

  /** The choices by their command-line names. */
  public Map<String, List<String>> flags() {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    flags.put("exposure", exposures);
    flags.put(
        "contrast",
        changes.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().text())
            .toList());
    flags.put("by", by.stream().toList());
    flags.put("attributable", attributable ? List.of("true") : List.of());
    flags.put("e-value", withEValues ? List.of("true") : List.of());
    flags.put(
        "interaction", interaction.isEmpty() ? List.of() : List.of(String.join(":", interaction)));
    return flags;
  }
}
