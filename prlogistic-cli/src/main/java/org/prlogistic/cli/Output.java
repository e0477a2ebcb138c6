package org.prlogistic.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.Report;
import org.prlogistic.io.ReportFormat;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.Provenance;

/** Where a result goes and in what form. Destinations are checked before the analysis starts. */
final class Output {
  private static final Flag FORMAT =
      Flag.of(
          "format",
          "text|json|csv|markdown|html",
          "Default: as --output's extension suggests, else text.");
  private static final Flag OUTPUT = Flag.of("output", "FILE", "Write the result to a file.");
  private static final Flag PLOT = Flag.of("plot", "FILE", "Draw a forest plot, as .svg or .png.");
  private static final Map<String, String> FORMAT_OF_EXTENSION =
      Map.of("json", "json", "csv", "csv", "md", "markdown", "html", "html", "htm", "html");
  private static final Set<String> NOT_WRITTEN =
      Set.of("xlsx", "xls", "docx", "doc", "pdf", "svg", "png");

  static final List<Flag> FLAGS = List.of(FORMAT, OUTPUT, PLOT);

  private final Console console;
  private final Path[] inputs;
  private final Optional<Path> file;
  private final Optional<Path> plot;
  private final ReportFormat format;

  Output(Arguments arguments, Console console, List<Path> inputs) {
    this.console = console;
    this.inputs = inputs.toArray(Path[]::new);
    file = arguments.text(OUTPUT).filter(name -> !name.equals("-")).map(Arguments::path);
    plot = arguments.text(PLOT).map(Arguments::path);
    String extension =
        arguments
            .text(OUTPUT)
            .map(name -> name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
            .orElse("");
    if (NOT_WRITTEN.contains(extension) && !arguments.has(FORMAT)) {
      throw new InputException(
          "--output cannot write a ."
              + extension
              + " file. Use .csv for a spreadsheet, .html for a document, or --plot for a figure.");
    }
    format =
        ReportFormat.valueOf(
            arguments
                .choice(FORMAT)
                .orElse(FORMAT_OF_EXTENSION.getOrDefault(extension, "text"))
                .toUpperCase(Locale.ROOT));
    file.ifPresent(path -> Report.checkDestination(path, this.inputs));
    plot.ifPresent(path -> Report.checkPlotDestination(path, this.inputs));
    if (file.isPresent()
        && file.map(path -> path.toAbsolutePath().normalize())
            .equals(plot.map(path -> path.toAbsolutePath().normalize()))) {
      throw new InputException(
          "--output and --plot both name "
              + Words.quote(file.get().toString())
              + ". Give them different files.");
    }
  }

  void write(Report report, List<Note> notes) {
    Report guarded = report.protecting(inputs);
    plot.ifPresent(guarded::plot);
    if (file.isPresent()) {
      guarded.write(file.get(), format);
    } else {
      console.print(
          (format == ReportFormat.TEXT ? guarded.withoutNotes() : guarded).render(format));
    }
    if (console.terminal()) {
      Stream.concat(file.stream(), plot.stream())
          .forEach(path -> console.tell("Wrote " + path + "\n"));
    }
    if (console.terminal() && file.isEmpty() && !notes.isEmpty()) {
      console.tell("\n");
    }
    console.tell(notes);
  }

  /** The provenance with the flags that the library never saw: those for reading files. */
  static Provenance withReading(Provenance provenance, Arguments arguments) {
    Map<String, List<String>> options = new LinkedHashMap<>(DataFiles.given(arguments));
    options.putAll(provenance.options());
    return new Provenance(
        provenance.version(),
        provenance.data(),
        provenance.dataSha256(),
        provenance.seed(),
        options);
  }
}
