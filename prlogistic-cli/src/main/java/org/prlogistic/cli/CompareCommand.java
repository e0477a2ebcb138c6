package org.prlogistic.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prlogistic.Model;
import org.prlogistic.PrLogistic;
import org.prlogistic.io.Report;
import org.prlogistic.message.InputException;
import org.prlogistic.result.Comparison;
import org.prlogistic.spi.Options;
import org.prlogistic.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prlogistic compare}. */
record CompareCommand(Session session) implements Command {
  private static final Flag EXPOSURE = Flag.of("exposure", "VAR", "The binary exposure. Required.");

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String summary() {
    return "One exposure by every method, side by side, for independent observations.";
  }

  @Override
  public void prepare() {
    session.prepareEngine();
  }

  @Override
  public void declare(CommandSpec spec) {
    Help.parameter(spec, "FILE", DataFiles.FILE_HELP);
    Help.parameter(spec, "FORMULA", ModelFlags.FORMULA_HELP);
    Help.section(spec, "What to compare", List.of(EXPOSURE, IntervalFlags.LEVEL, Session.THREADS));
    Help.section(spec, "Rows and coding", ModelFlags.FLAGS);
    Help.section(spec, "Reading files", DataFiles.FLAGS);
    Help.section(spec, "Output", Output.FLAGS);
    Help.examples(
        spec, "prlogistic compare examples/birthwt.csv \"low ~ smoke + race\" --exposure smoke");
  }

  @Override
  public void run(Arguments arguments) {
    Model model = ModelFlags.model(arguments);
    String exposure =
        arguments
            .text(EXPOSURE)
            .orElseThrow(
                () ->
                    new InputException(
                        "compare needs --exposure VAR, the binary variable whose ratio is"
                            + " wanted."));
    Optional<Double> level = arguments.number(IntervalFlags.LEVEL);
    Output output = new Output(arguments, session.console, DataFiles.inputs(arguments));
    Comparison found =
        session.withProgress(
            listener -> {
              PrLogistic engine = session.engine(arguments, listener);
              Table table =
                  new DataFiles(arguments, session.console, listener)
                      .read(engine.columnsUsedBy(model, Options.of(Map.of())));
              return level.isPresent()
                  ? engine.compare(model, table, exposure, level.get())
                  : engine.compare(model, table, exposure);
            });
    output.write(
        Report.of(
            new Comparison(
                found.model(),
                found.variable(),
                found.level(),
                found.reference(),
                found.confidenceLevel(),
                found.methods(),
                found.notes(),
                Output.withReading(found.provenance(), arguments))),
        found.notes());
  }
}
