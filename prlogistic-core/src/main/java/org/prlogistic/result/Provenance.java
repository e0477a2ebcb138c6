package org.prlogistic.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What it takes to repeat a result.
 *
 * @param version the version of prlogistic
 * @param data the data file's name
 * @param dataSha256 the digest of the data file, when the table came from one
 * @param seed the bootstrap's seed
 * @param options the choices made, in order, by their command-line names without dashes
 */
public record Provenance(
    String version,
    String data,
    Optional<String> dataSha256,
    OptionalLong seed,
    Map<String, List<String>> options) {
  /** Copies the options. */
  public Provenance {
    Map<String, List<String>> copy = new LinkedHashMap<>();
    options.forEach((name, values) -> copy.put(name, List.copyOf(values)));
    options = Collections.unmodifiableMap(copy);
  }
}
