package org.prlogistic.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option of the command line.
 *
 * @param label how help shows its value: empty for a switch, or its choices between bars
 * @param aliases other spellings, such as American ones
 */
record Flag(String name, String label, String help, boolean repeatable, List<String> aliases) {
  static Flag of(String name, String label, String help) {
    return new Flag(name, label, help, false, List.of());
  }

  static Flag repeatable(String name, String label, String help) {
    return new Flag(name, label, help + " Repeatable.", true, List.of());
  }

  Flag alias(String other) {
    return new Flag(name, label, help, repeatable, List.of(other));
  }

  String dashed() {
    return "--" + name;
  }

  List<String> choices() {
    return List.of(label.split("\\|", -1));
  }

  /** Values stay text here; {@link Arguments} reads them, so that every refusal has one voice. */
  OptionSpec spec() {
    OptionSpec.Builder builder =
        OptionSpec.builder(
            Stream.concat(Stream.of(name), aliases.stream())
                .map(spelling -> "--" + spelling)
                .toArray(String[]::new));
    boolean choice = label.contains("|");
    builder.description(
        ((choice ? String.join(", ", choices()) + ". " : "") + help)
            .replace("%", "%%")
            .split("\n", -1));
    if (label.isEmpty()) {
      return builder.type(boolean.class).arity("0").build();
    }
    if (choice) {
      builder.completionCandidates(choices());
    }
    return builder
        .type(repeatable ? String[].class : String.class)
        .arity("1")
        .paramLabel(choice ? "NAME" : label)
        .build();
  }
}
