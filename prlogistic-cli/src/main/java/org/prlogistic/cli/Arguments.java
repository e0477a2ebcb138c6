package org.prlogistic.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's parsed arguments. Each reader refuses a value in words that name the flag. */
record Arguments(CommandLine.ParseResult parsed) {
  static Arguments parse(CommandLine parser, String[] args) {
    CommandSpec spec = parser.getCommandSpec();
    String seeHelp = " See 'prlogistic " + spec.name() + " --help'.";
    try {
      return new Arguments(parser.parseArgs(args));
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw new InputException(Unmatched.explain(spec, e.getUnmatched()), e);
    } catch (CommandLine.OverwrittenOptionException e) {
      throw new InputException(
          ((OptionSpec) e.getOverwritten()).longestName() + " is given more than once. Keep one.",
          e);
    } catch (CommandLine.MissingParameterException e) {
      throw new InputException(
          (e.getMissing().get(0) instanceof OptionSpec option
                  ? option.longestName()
                  : e.getMissing().get(0).paramLabel())
              + " needs a value."
              + seeHelp,
          e);
    } catch (CommandLine.ParameterException e) {
      throw new InputException(e.getMessage() + "." + seeHelp, e);
    }
  }

  String parameter(int index) {
    CommandSpec spec = parsed.commandSpec();
    if (!parsed.hasMatchedPositional(index)) {
      throw new InputException(
          "The "
              + spec.positionalParameters().get(index).paramLabel()
              + " is missing. Usage: "
              + Help.synopsis(spec));
    }
    return parsed.matchedPositional(index).originalStringValues().get(0);
  }

  boolean has(Flag flag) {
    return parsed.hasMatchedOption(flag.dashed());
  }

  List<String> all(Flag flag) {
    return has(flag) ? parsed.matchedOption(flag.dashed()).originalStringValues() : List.of();
  }

  /** The value, or "true" for a switch that is on. */
  Optional<String> text(Flag flag) {
    return has(flag) && flag.label().isEmpty()
        ? Optional.of("true")
        : all(flag).stream().findFirst();
  }

  Optional<String> choice(Flag flag) {
    return text(flag)
        .map(
            value ->
                flag.choices().stream()
                    .filter(value::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                flag.dashed()
                                    + " takes one of "
                                    + Words.list(flag.choices())
                                    + ", not "
                                    + Words.quote(value)
                                    + ".")));
  }

  Optional<Double> number(Flag flag) {
    return text(flag).map(value -> number(flag, value));
  }

  static double number(Flag flag, String text) {
    double number = Numerals.parse(text);
    if (Double.isNaN(number)) {
      throw new InputException(
          flag.dashed() + " takes a number with a decimal point, not " + Words.quote(text) + ".");
    }
    return number;
  }

  Optional<Long> whole(Flag flag) {
    return text(flag)
        .map(
            value -> {
              if (!value.matches("-?\\d{1,18}")) {
                throw new InputException(
                    flag.dashed() + " takes a whole number, not " + Words.quote(value) + ".");
              }
              return Long.valueOf(value);
            });
  }

  Optional<Integer> count(Flag flag) {
    return whole(flag)
        .map(value -> (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, value)));
  }

  /**
   * Each VAR=VALUE, in order. A variable named twice is refused unless values may be joined by
   * commas.
   */
  Map<String, String> pairs(Flag flag, boolean joinRepeats) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(flag)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new InputException(
            flag.dashed()
                + " takes "
                + flag.label()
                + ", not "
                + Words.quote(pair)
                + ". Name the column, then = and the rest; put it in quotes if it has spaces.");
      }
      if (pairs.containsKey(parts[0].strip()) && !joinRepeats) {
        throw new InputException(
            flag.dashed()
                + " names "
                + Words.quote(parts[0])
                + " twice. Keep one, and run the command again for the other.");
      }
      pairs.merge(parts[0].strip(), parts[1].strip(), (first, second) -> first + "," + second);
    }
    return pairs;
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          Words.quote(text)
              + " is no file name on this system: "
              + e.getReason()
              + ". Rename the file.",
          e);
    }
  }
}
