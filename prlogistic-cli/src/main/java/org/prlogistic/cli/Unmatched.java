package org.prlogistic.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.prlogistic.internal.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Explains arguments that a command does not take. */
final class Unmatched {
  private Unmatched() {}

  static String explain(CommandSpec spec, List<String> words) {
    Optional<String> option =
        words.stream()
            .filter(word -> word.matches("--?[A-Za-z].*"))
            .map(word -> word.split("=", 2)[0])
            .findFirst();
    String printed =
        " " + spec.name() + " prints its result; to save it, end the command with > FILE.";
    boolean printsOnly = !spec.optionsMap().containsKey("--output");
    if (option.isPresent()) {
      String name = option.get();
      return spec.name()
          + " has no option "
          + name
          + "."
          + (printsOnly && name.equals("--output") ? printed : advice(spec, name));
    }
    String start = "Unexpected " + Words.quote(String.join(" ", words)) + ".";
    if (words.get(0).startsWith("family")) {
      return start + advice(spec, "--family");
    }
    return start
        + (printsOnly
            ? printed
            : " Put a formula or condition in quotes, or the shell splits it and turns ~ into a"
                + " folder. Repeat an option for each value.")
        + " Usage: "
        + Help.synopsis(spec);
  }

  private static String advice(CommandSpec spec, String option) {
    Set<String> known = spec.optionsMap().keySet();
    if (spec.name().equals("compare")
        && Set.of("--weights", "--psu", "--strata", "--id", "--cluster").contains(option)) {
      return " It is for independent, unweighted observations: use estimate.";
    }
    if (option.equals("--family")) {
      return " The outcome is always binomial; --link and --backend choose other models.";
    }
    String synonym =
        switch (option) {
          case "--corstr", "--corr" -> "--correlation";
          case "--vce", "--robust" -> "--vcov";
          case "--pweight", "--pw" -> "--weights";
          case "--fweight", "--fw" -> "--frequency";
          case "--nAGQ", "--nagq" -> "--quadrature";
          case "--if" -> "--subset";
          case "--over" -> "--by";
          case "--conf", "--alpha" -> "--level";
          default -> option;
        };
    return Words.nearest(synonym, known)
        .or(() -> known.stream().filter(name -> name.startsWith(option)).findFirst())
        .map(name -> " Did you mean " + name + "?")
        .orElse(" See 'prlogistic " + spec.name() + " --help'.");
  }
}
