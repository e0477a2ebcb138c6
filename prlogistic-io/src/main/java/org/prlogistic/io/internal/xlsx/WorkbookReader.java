package org.prlogistic.io.internal.xlsx;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.cells.Findings;
import org.prlogistic.io.internal.cells.HeaderFinder;
import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.message.InputException;

/** Opens a workbook and chooses the sheet to read. */
final class WorkbookReader {
  private WorkbookReader() {}

  static Contents read(Path file, ReadRequest request) throws IOException {
    try {
      boolean hasStyles =
          Archive.check(file, request).stream().anyMatch(entry -> entry.endsWith("styles.xml"));
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false))) {
        Contents contents = read(workbook, request);
        request.advanced(Files.size(file), Files.size(file));
        return contents;
      }
    } catch (InputException | CancellationException | AccessDeniedException expected) {
      throw expected;
    } catch (IOException | RuntimeException damaged) {
      // The library reports bad XML through many kinds of unchecked exception.
      throw new InputException(
          request.name()
              + " is cut short, damaged, or not an ordinary Excel workbook (Strict Open XML is not"
              + " read). Copy it again, or save it as .xlsx or CSV.",
          damaged);
    }
  }

  private static Contents read(ReadableWorkbook workbook, ReadRequest request) throws IOException {
    CellValues values = new CellValues(workbook.isDate1904());
    List<Sheet> sheets = workbook.getSheets().toList();
    Findings findings = new Findings();
    findings.readAs("format", "Excel workbook");
    Optional<String> asked = request.text().sheet();
    Sheet sheet =
        asked.isPresent()
            ? named(asked.get(), sheets, request.name())
            : first(sheets, values, request.name(), findings);
    findings.readAs("sheet", sheet.getName());
    try (Stream<Row> rows = sheet.openStream()) {
      return new SheetReader(rows.iterator(), values, request, findings).read(sheet.getName());
    }
  }

  private static Sheet named(String asked, List<Sheet> sheets, String name) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(asked.strip())) {
        return sheet;
      }
    }
    for (int i = 0; i < sheets.size(); i++) {
      if (asked.equals(Integer.toString(i + 1))) {
        return sheets.get(i);
      }
    }
    throw new InputException(
        "There is no sheet "
            + Words.quote(asked)
            + " in "
            + name
            + ". Give --sheet the name or number of one: "
            + Words.quoteAll(names(sheets))
            + ".");
  }

  /** The first visible sheet that holds a table rather than prose, or else that has any cell. */
  private static Sheet first(List<Sheet> sheets, CellValues values, String name, Findings findings)
      throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> !values.of(row).isEmpty())) {
          filled.add(sheet);
        }
      }
    }
    if (filled.isEmpty()) {
      throw new InputException(
          "Every visible sheet of "
              + name
              + " is empty. Name a hidden one with --sheet, or export the data again.");
    }
    Sheet chosen = filled.get(0);
    for (Sheet sheet : filled) {
      if (holdsTable(sheet, values)) {
        chosen = sheet;
        break;
      }
    }
    filled.remove(chosen);
    if (!filled.isEmpty()) {
      findings.note(
          "sheet-chosen",
          "The sheet "
              + Words.quote(chosen.getName())
              + " was read, and not "
              + Words.quoteAll(names(filled))
              + ". Choose with --sheet.");
    }
    return chosen;
  }

  private static boolean holdsTable(Sheet sheet, CellValues values) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(HeaderFinder.SAMPLE_ROWS)
              .filter(row -> values.of(row).stream().filter(value -> !value.isBlank()).count() > 1)
              .count()
          > 1;
    }
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }
}
