package org.prlogistic.cli;

import java.util.List;
import java.util.stream.Stream;
import org.prlogistic.Intervals;
import org.prlogistic.Model;
import org.prlogistic.PrLogistic;
import org.prlogistic.Standardisation;
import org.prlogistic.io.Report;
import org.prlogistic.result.Estimates;
import org.prlogistic.spi.Options;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prlogistic estimate}. */
record EstimateCommand(Session session) implements Command {
  @Override
  public String name() {
    return "estimate";
  }

  @Override
  public String summary() {
    return "Adjusted prevalences, ratios and differences.";
  }

  @Override
  public void prepare() {
    session.prepareEngine();
  }

  @Override
  public void declare(CommandSpec spec) {
    Help.parameter(spec, "FILE", DataFiles.FILE_HELP);
    Help.parameter(spec, "FORMULA", ModelFlags.FORMULA_HELP);
    Help.section(spec, "What to estimate", StandardisationFlags.FLAGS);
    Help.section(spec, "Further questions", StandardisationFlags.QUESTIONS);
    Help.section(spec, "Rows and coding", ModelFlags.FLAGS);
    Help.section(spec, "Intervals", IntervalFlags.FLAGS);
    BackendFlags backends = new BackendFlags(session.engine().backends());
    backends.requireDistinctFrom(
        Stream.of(
                StandardisationFlags.FLAGS,
                StandardisationFlags.QUESTIONS,
                ModelFlags.FLAGS,
                IntervalFlags.FLAGS,
                DataFiles.FLAGS,
                Output.FLAGS)
            .flatMap(List::stream)
            .toList());
    backends.declare(spec);
    Help.section(spec, "Reading files", DataFiles.FLAGS);
    Help.section(spec, "Output", Output.FLAGS);
    Help.examples(
        spec,
        """
        prlogistic estimate examples/birthwt.csv "low ~ smoke + race + age + lwt"
        prlogistic estimate examples/birthwt.csv "low ~ smoke + lwt" --contrast lwt=+10 --ci bootstrap
        prlogistic estimate examples/birthwt.csv "low ~ smoke * race" --by race --plot forest.svg
        prlogistic estimate examples/contraception.csv "use ~ urban + age + (1 | district)"
        prlogistic estimate examples/ohio.csv "resp ~ smoke + age" --id id
        prlogistic estimate examples/nhanes.csv "HI_CHOL ~ RIAGENDR + agecat" \\
            --weights WTMEC2YR --strata SDMVSTRA --psu SDMVPSU
        """);
  }

  @Override
  public void run(Arguments arguments) {
    Model written = ModelFlags.model(arguments);
    Model stacked =
        arguments.text(StandardisationFlags.IMPUTATION).map(written::imputation).orElse(written);
    Model model = arguments.text(StandardisationFlags.BY).map(stacked::carrying).orElse(stacked);
    Options options = new BackendFlags(session.engine().backends()).options(arguments);
    Intervals intervals = IntervalFlags.intervals(arguments);
    Output output =
        new Output(
            arguments,
            session.console,
            Stream.concat(
                    DataFiles.inputs(arguments).stream(),
                    arguments.text(StandardisationFlags.TARGET_FILE).map(Arguments::path).stream())
                .toList());
    Estimates found =
        session.withProgress(
            listener -> {
              PrLogistic engine = session.engine(arguments, listener);
              DataFiles files = new DataFiles(arguments, session.console, listener);
              Standardisation standardisation =
                  StandardisationFlags.standardisation(arguments, files);
              return engine.estimate(
                  engine.fit(model, files.read(engine.columnsUsedBy(model, options)), options),
                  standardisation,
                  intervals);
            });
    output.write(
        Report.of(
            new Estimates(
                found.model(),
                found.estimand(),
                found.contrasts(),
                found.modification(),
                found.homogeneity(),
                found.attributableFractions(),
                found.interaction(),
                found.notes(),
                Output.withReading(found.provenance(), arguments))),
        found.notes());
  }
}
