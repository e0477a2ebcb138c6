package org.prlogistic.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares parameters and sections of options, and lays out a command's help. */
final class Help {
  private static final int WIDTH = 100;
  private static final String SECTION = "section:";

  /** A lambda here would keep picocli's classes out of the class-data archive. */
  private record Section(String heading, List<OptionSpec> options, String text)
      implements CommandLine.IHelpSectionRenderer {
    @Override
    public String render(CommandLine.Help help) {
      return "\n"
          + heading
          + ":\n"
          + help.optionListExcludingGroups(
              options, help.createDefaultLayout(), null, help.parameterLabelRenderer())
          + text;
    }
  }

  private Help() {}

  static void parameter(CommandSpec spec, String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(String.valueOf(spec.positionalParameters().size()))
            .paramLabel(label)
            .arity("0..1")
            .type(String.class)
            .description(description)
            .build());
  }

  static void section(CommandSpec spec, String heading, List<Flag> flags) {
    List<OptionSpec> options = flags.stream().map(Flag::spec).toList();
    options.forEach(spec::addOption);
    append(spec, new Section(heading, options, ""));
  }

  static void examples(CommandSpec spec, String examples) {
    append(spec, new Section("Examples", List.of(), examples.indent(2)));
  }

  private static void append(CommandSpec spec, Section section) {
    String key = SECTION + section.heading();
    spec.usageMessage().sectionMap().put(key, section);
    spec.usageMessage()
        .sectionKeys(
            Stream.concat(spec.usageMessage().sectionKeys().stream(), Stream.of(key)).toList());
  }

  static String usage(CommandLine parser) {
    CommandSpec spec = parser.getCommandSpec();
    spec.usageMessage().width(WIDTH).longOptionsMaxWidth(30);
    CommandLine.Help help =
        parser
            .setSeparator(" ")
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .getHelp();
    StringBuilder text = new StringBuilder("Usage: " + synopsis(spec) + "\n" + help.description());
    if (!spec.positionalParameters().isEmpty()) {
      text.append('\n');
      spec.positionalParameters()
          .forEach(
              parameter ->
                  text.append(
                      String.format(
                          Locale.ROOT,
                          "  %-8s %s\n",
                          parameter.paramLabel(),
                          parameter.description()[0])));
    }
    spec.usageMessage().sectionKeys().stream()
        .filter(key -> key.startsWith(SECTION))
        .map(spec.usageMessage().sectionMap()::get)
        .forEach(section -> text.append(section.render(help)));
    return text.toString();
  }

  static String synopsis(CommandSpec spec) {
    return "prlogistic "
        + spec.name()
        + spec.positionalParameters().stream()
            .map(parameter -> " " + parameter.paramLabel())
            .collect(Collectors.joining())
        + (spec.options().size() > 1 ? " [options]" : "");
  }
}
