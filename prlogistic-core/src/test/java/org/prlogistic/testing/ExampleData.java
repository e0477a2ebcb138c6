package org.prlogistic.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Reads simple CSV files for the tests of modules that cannot depend on the io module. */
public final class ExampleData {
  private ExampleData() {}

  /** A file of the project's examples folder, such as {@code "ohio"}. */
  public static Table named(String name) {
    return read(Path.of("..", "examples", name + ".csv"));
  }

  /** A file with a header, and no comma or quote inside a cell. An empty cell is missing. */
  public static Table read(Path file) {
    List<String[]> lines;
    try {
      lines =
          Files.readAllLines(file).stream()
              .map(line -> line.replace("\"", "").split(",", -1))
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Table.Builder table = Table.builder();
    for (int j = 0; j < lines.get(0).length; j++) {
      int column = j;
      table.add(column(lines.get(0)[j], lines.stream().skip(1).map(line -> line[column]).toList()));
    }
    return table.build();
  }

  private static Column column(String name, List<String> cells) {
    try {
      return Column.ofNumbers(
          name,
          cells.stream()
              .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
              .toArray());
    } catch (NumberFormatException notNumbers) {
      return Column.ofText(
          name, cells.stream().map(cell -> cell.isEmpty() ? null : cell).toArray(String[]::new));
    }
  }
}
