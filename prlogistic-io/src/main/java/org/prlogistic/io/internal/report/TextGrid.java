package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;

/** A table in aligned columns. Titles and long labels wrap; figures never do. */
final class TextGrid {
  private static final String GAP = "  ";
  private static final int LEAST_LABEL_WIDTH = 24;
  private static final int MOST_CELL_WIDTH = 40;

  private final Block.Grid grid;
  private final int[] widths;

  TextGrid(Block.Grid grid) {
    this.grid = grid;
    this.widths = new int[grid.headers().size()];
    int rest = 0;
    for (int column = 1; column < widths.length; column++) {
      widths[column] = Math.min(MOST_CELL_WIDTH, naturalWidth(column));
      rest += GAP.length() + widths[column];
    }
    widths[0] = Math.min(naturalWidth(0), Math.max(LEAST_LABEL_WIDTH, PlainText.WIDTH - rest));
  }

  /** Wide enough for every cell, and for the title on two lines. */
  private int naturalWidth(int column) {
    String title = Labels.clean(grid.headers().get(column).title());
    int width = Labels.columns(title);
    for (int at = title.indexOf(' '); at > 0; at = title.indexOf(' ', at + 1)) {
      int first = Labels.columns(title.substring(0, at));
      width = Math.min(width, Math.max(first, Labels.columns(title.substring(at + 1))));
    }
    for (Block.Row row : grid.rows()) {
      if (!row.isHeading()) {
        int indent = column == 0 && row.nested() ? GAP.length() : 0;
        width = Math.max(width, indent + Labels.columns(Labels.clean(row.cells().get(column))));
      }
    }
    return width;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.addAll(sideBySide(grid.headers().stream().map(Block.Header::title).toList(), "", true));
    List<String> rules = new ArrayList<>();
    for (int width : widths) {
      rules.add("-".repeat(width));
    }
    lines.add(String.join(GAP, rules));
    for (Block.Row row : grid.rows()) {
      lines.addAll(
          row.isHeading()
              ? PlainText.wrap(row.cells().get(0), PlainText.WIDTH)
              : sideBySide(row.cells(), row.nested() ? GAP : "", false));
    }
    return lines;
  }

  /** The cells wrapped in their columns, their first lines level or else their last. */
  private List<String> sideBySide(List<String> cells, String indent, boolean levelAtFoot) {
    List<List<String>> wrapped = new ArrayList<>();
    int height = 0;
    for (int column = 0; column < widths.length; column++) {
      int room = widths[column] - (column == 0 ? indent.length() : 0);
      wrapped.add(PlainText.wrap(cells.get(column), room));
      height = Math.max(height, wrapped.get(column).size());
    }
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      List<String> parts = new ArrayList<>();
      for (int column = 0; column < widths.length; column++) {
        List<String> cell = wrapped.get(column);
        int at = levelAtFoot ? line - height + cell.size() : line;
        String text =
            (column == 0 ? indent : "") + (at >= 0 && at < cell.size() ? cell.get(at) : "");
        String padding = " ".repeat(Math.max(0, widths[column] - Labels.columns(text)));
        parts.add(grid.headers().get(column).right() ? padding + text : text + padding);
      }
      lines.add(String.join(GAP, parts));
    }
    return lines;
  }
}
