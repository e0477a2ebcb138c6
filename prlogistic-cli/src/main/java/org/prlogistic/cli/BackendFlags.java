package org.prlogistic.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.spi.ModelBackend;
import org.prlogistic.spi.Option;
import org.prlogistic.spi.Options;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that the backends declare. One that several share becomes a single flag. */
final class BackendFlags {
  private record Declaration(ModelBackend backend, Option<?> option) {}

  private final Flag backendFlag;
  private final Map<String, List<Declaration>> byName = new LinkedHashMap<>();

  BackendFlags(List<ModelBackend> backends) {
    backendFlag =
        Flag.of(
            "backend",
            "NAME",
            "One of "
                + Words.list(backends.stream().map(ModelBackend::name).toList())
                + " (default: chosen by the formula and options).");
    backends.forEach(
        backend ->
            backend
                .options()
                .forEach(
                    option ->
                        byName
                            .computeIfAbsent(option.name(), name -> new ArrayList<>())
                            .add(new Declaration(backend, option))));
  }

  /** The names of all their flags, so that a clash with one of ours can be reported. */
  void requireDistinctFrom(List<Flag> ours) {
    Stream.concat(
            Stream.of("backend", "help"),
            ours.stream()
                .flatMap(flag -> Stream.concat(Stream.of(flag.name()), flag.aliases().stream())))
        .forEach(
            name -> {
              List<Declaration> clash = byName.get(name);
              if (clash != null) {
                throw new InputException(
                    "The backend "
                        + Words.quote(clash.get(0).backend().name())
                        + " declares --"
                        + name
                        + ", which is one of prlogistic's own options. Rename it there, or remove"
                        + " the plug-in.");
              }
            });
  }

  void declare(CommandSpec spec) {
    Help.section(spec, "Backends ('prlogistic backends' says how each is chosen)", flags());
  }

  Options options(Arguments arguments) {
    Map<String, String> values = new HashMap<>();
    flags()
        .forEach(flag -> arguments.text(flag).ifPresent(value -> values.put(flag.name(), value)));
    return Options.of(values);
  }

  private List<Flag> flags() {
    return Stream.concat(Stream.of(backendFlag), byName.values().stream().map(BackendFlags::merged))
        .toList();
  }

  private static Flag merged(List<Declaration> declarations) {
    Declaration first = declarations.get(0);
    Map<String, List<String>> backendsOfHelp = new LinkedHashMap<>();
    boolean oneLabel =
        declarations.stream()
            .allMatch(other -> other.option().valueLabel().equals(first.option().valueLabel()));
    for (Declaration other : declarations) {
      Option<?> option = other.option();
      if (option.valueLabel().isEmpty() != first.option().valueLabel().isEmpty()) {
        throw new InputException(
            "The backends "
                + Words.quote(first.backend().name())
                + " and "
                + Words.quote(other.backend().name())
                + " both declare --"
                + option.name()
                + ", but only one with a value. Rename it in one, or remove that plug-in.");
      }
      String help = (oneLabel ? "" : option.valueLabel().replace("|", ", ") + ". ") + option.help();
      backendsOfHelp.computeIfAbsent(help, text -> new ArrayList<>()).add(other.backend().name());
    }
    String help =
        backendsOfHelp.entrySet().stream()
            .map(entry -> entry.getKey() + " [" + String.join(", ", entry.getValue()) + "]")
            .collect(Collectors.joining("\n"));
    return Flag.of(first.option().name(), oneLabel ? first.option().valueLabel() : "NAME", help);
  }
}
