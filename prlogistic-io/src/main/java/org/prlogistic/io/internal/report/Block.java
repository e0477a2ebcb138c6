package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;

/** A piece of a report, in plain words that each format escapes and lays out in its own way. */
public sealed interface Block {
  /** A section's title. */
  record Heading(String text) implements Block {}

  /** Sentences. */
  record Paragraph(String text) implements Block {}

  /** Items of equal rank. */
  record Bullets(List<String> items) implements Block {}

  /** Named values, one to a line. */
  record Facts(List<Fact> facts) implements Block {}

  /** One of {@link Facts}. */
  record Fact(String name, String value) {}

  /** A table whose first column labels the rows. */
  record Grid(List<Header> headers, List<Row> rows) implements Block {}

  /** A column's title, and whether its cells line up on the right. */
  record Header(String title, boolean right) {
    static Header left(String title) {
      return new Header(title, false);
    }

    static Header right(String title) {
      return new Header(title, true);
    }

    static Header interval(double level) {
      return left(Figures.confidence(level) + " CI");
    }
  }

  /** A cell for each column; or one cell alone, which heads the nested rows below it. */
  record Row(List<String> cells, boolean nested) {
    static Row heading(String text) {
      return new Row(List.of(text), false);
    }

    static Row of(String label, List<String> figures, boolean nested) {
      List<String> cells = new ArrayList<>(figures);
      cells.add(0, label);
      return new Row(cells, nested);
    }

    boolean isHeading() {
      return cells.size() == 1;
    }
  }
}
