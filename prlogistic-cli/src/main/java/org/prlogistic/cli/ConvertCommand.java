package org.prlogistic.cli;

import java.util.List;
import org.prlogistic.io.Tables;
import org.prlogistic.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prlogistic convert}. */
record ConvertCommand(Session session) implements Command {
  private static final Flag CODES =
      Flag.of("codes", "", "Print stored numbers, not labels or dates.");

  @Override
  public String name() {
    return "convert";
  }

  @Override
  public String summary() {
    return "A file as clean UTF-8 CSV, on standard output.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Help.parameter(spec, "FILE", DataFiles.FILE_HELP);
    Help.section(spec, "Output", List.of(CODES));
    Help.section(spec, "Reading files", DataFiles.FLAGS);
    Help.examples(spec, "prlogistic convert examples/birthwt.csv > clean.csv");
  }

  @Override
  public void run(Arguments arguments) {
    Table table =
        session.withProgress(
            listener -> new DataFiles(arguments, session.console, listener).read(column -> true));
    if (arguments.has(CODES)) {
      Tables.writeCodesCsv(table, session.console.out());
    } else {
      Tables.writeCsv(table, session.console.out());
    }
    session.console.print("");
    session.console.tell(table.notes());
  }
}
