package org.prlogistic.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.prlogistic.message.InputException;
import org.prlogistic.spi.ModelBackend;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prlogistic backends}. */
record BackendsCommand(Session session) implements Command {
  @Override
  public String name() {
    return "backends";
  }

  @Override
  public String summary() {
    return "The backends found, with their options.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Help.examples(spec, "prlogistic backends");
  }

  @Override
  public void run(Arguments arguments) {
    List<ModelBackend> backends = session.engine().backends();
    if (backends.isEmpty()) {
      throw new InputException(
          "There is no backend on the class path. Add the dependency"
              + " org.prlogistic:prlogistic-glm.");
    }
    session.console.print(
        backends.stream().map(BackendsCommand::describe).collect(Collectors.joining("\n")));
  }

  private static String describe(ModelBackend backend) {
    StringBuilder text = new StringBuilder(backend.name() + "\n  " + backend.description() + "\n");
    backend
        .options()
        .forEach(
            option ->
                text.append(("    --" + option.name() + " " + option.valueLabel()).stripTrailing())
                    .append("\n        ")
                    .append(option.help())
                    .append('\n'));
    return text.toString();
  }
}
