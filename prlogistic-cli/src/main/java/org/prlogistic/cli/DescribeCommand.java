package org.prlogistic.cli;

import org.prlogistic.io.Tables;
import org.prlogistic.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** {@code prlogistic describe}. */
record DescribeCommand(Session session) implements Command {
  @Override
  public String name() {
    return "describe";
  }

  @Override
  public String summary() {
    return "A file's columns, types, levels and missing counts, and how it was read.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Help.parameter(spec, "FILE", DataFiles.FILE_HELP);
    Help.section(spec, "Reading files", DataFiles.FLAGS);
    Help.examples(spec, "prlogistic describe examples/birthwt.csv");
  }

  @Override
  public void run(Arguments arguments) {
    Table table =
        session.withProgress(
            listener -> new DataFiles(arguments, session.console, listener).read(column -> true));
    session.console.print(Tables.describe(table));
    session.console.tell(table.notes());
  }
}
