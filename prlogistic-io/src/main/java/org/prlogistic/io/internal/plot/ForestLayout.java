package org.prlogistic.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.io.internal.plot.Drawing.Anchor;
import org.prlogistic.io.internal.plot.Drawing.Line;
import org.prlogistic.io.internal.plot.Drawing.Point;
import org.prlogistic.io.internal.plot.Drawing.Polygon;
import org.prlogistic.io.internal.plot.Drawing.Text;
import org.prlogistic.io.internal.plot.Forest.Entry;
import org.prlogistic.io.internal.plot.Forest.Kind;
import org.prlogistic.result.Interval;

/** Places a forest's labels, prevalences, intervals and figures in four columns above an axis. */
final class ForestLayout {
  private static final double MARGIN = 12;
  private static final double GUTTER = 22;
  private static final double INDENT = 12;
  private static final double LINE_HEIGHT = 15;
  private static final double ROW_GAP = 5;
  private static final double WIDEST_LABEL = 230;
  private static final double HALF_MARK = 3.5;
  private static final double ARROW = 7;
  private static final String PREVALENCES = "Prevalences";

  private final Forest forest;
  private final LogAxis axis;
  private final double labelsEnd;
  private final double prevalencesEnd;
  private final double axisStart;
  private final double figuresStart;
  private final double width;
  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private double top = MARGIN;
  private boolean clipped;

  private ForestLayout(Forest forest) {
    this.forest = forest;
    this.axis = LogAxis.covering(forest.entries().stream().map(Entry::ratio).toList());
    double labels = 0;
    double prevalences = 0;
    double figures = Typeface.BOLD.width(forest.figuresTitle());
    for (Entry entry : forest.entries()) {
      for (String line : labelLines(entry)) {
        labels = Math.max(labels, indent(entry) + face(entry).width(line));
      }
      prevalences = Math.max(prevalences, Typeface.PLAIN.width(entry.prevalences()));
      figures = Math.max(figures, Typeface.PLAIN.width(entry.figures()));
    }
    this.labelsEnd = MARGIN + labels;
    this.prevalencesEnd =
        labelsEnd
            + (prevalences > 0
                ? GUTTER + Math.max(prevalences, Typeface.BOLD.width(PREVALENCES))
                : 0);
    this.axisStart = prevalencesEnd + GUTTER;
    this.figuresStart = axisStart + LogAxis.LENGTH + GUTTER;
    this.width = Math.ceil(figuresStart + figures + MARGIN);
  }

  static Drawing of(Forest forest) {
    return new ForestLayout(forest).draw();
  }

  private Drawing draw() {
    header();
    double firstRow = top;
    for (Entry entry : forest.entries()) {
      row(entry);
    }
    top += ROW_GAP;
    // First in the list, so that marks cover it.
    shapes.add(0, new Line(x(1), firstRow, x(1), top, 0.75, true));
    axis();
    String caption = forest.caption() + (clipped ? " An arrow marks a value beyond the axis." : "");
    top += ROW_GAP;
    paragraph(
        Typeface.SMALL.wrap(caption, width - 2 * MARGIN), MARGIN, Anchor.START, Typeface.SMALL);
    return new Drawing("Forest plot. " + caption, width, Math.ceil(top + MARGIN), shapes);
  }

  private void header() {
    if (prevalencesEnd > labelsEnd) {
      text(PREVALENCES, prevalencesEnd, Anchor.END, Typeface.BOLD);
    }
    text(forest.figuresTitle(), figuresStart, Anchor.START, Typeface.BOLD);
    top += LINE_HEIGHT + ROW_GAP;
    shapes.add(new Line(MARGIN, top, width - MARGIN, top, 1, false));
  }

  private void row(Entry entry) {
    top += entry.kind() == Kind.HEADING ? 2 * ROW_GAP : ROW_GAP;
    text(entry.prevalences(), prevalencesEnd, Anchor.END, Typeface.PLAIN);
    text(entry.figures(), figuresStart, Anchor.START, Typeface.PLAIN);
    double y = top + LINE_HEIGHT / 2;
    interval(entry.ratio(), y);
    mark(entry, y);
    paragraph(labelLines(entry), MARGIN + indent(entry), Anchor.START, face(entry));
  }

  private void interval(Interval ratio, double y) {
    // With one limit absent, the line runs from the estimate to the other.
    double lower = Double.isNaN(ratio.lower()) ? ratio.estimate() : ratio.lower();
    double upper = Double.isNaN(ratio.upper()) ? ratio.estimate() : ratio.upper();
    boolean below = lower < axis.low() || ratio.estimate() < axis.low();
    boolean above = upper > axis.high() || ratio.estimate() > axis.high();
    double from = x(lower) + (lower < axis.low() ? ARROW : 0);
    double to = x(upper) - (upper > axis.high() ? ARROW : 0);
    if (from < to) {
      shapes.add(new Line(from, y, to, y, 1.25, false));
    }
    if (below) {
      arrow(x(axis.low()), ARROW, y);
    }
    if (above) {
      arrow(x(axis.high()), -ARROW, y);
    }
  }

  private void arrow(double tip, double back, double y) {
    clipped = true;
    List<Point> corners =
        List.of(new Point(tip, y), new Point(tip + back, y - 3), new Point(tip + back, y + 3));
    shapes.add(new Polygon(corners, true));
  }

  private void mark(Entry entry, double y) {
    double estimate = entry.ratio().estimate();
    if (estimate >= axis.low() && estimate <= axis.high()) {
      double x = x(estimate);
      double r = HALF_MARK;
      List<Point> corners =
          entry.kind() == Kind.REFERENCE
              ? List.of(
                  new Point(x - r, y),
                  new Point(x, y - r),
                  new Point(x + r, y),
                  new Point(x, y + r))
              : List.of(
                  new Point(x - r, y - r),
                  new Point(x + r, y - r),
                  new Point(x + r, y + r),
                  new Point(x - r, y + r));
      shapes.add(new Polygon(corners, entry.kind() == Kind.RATIO));
    }
  }

  private void axis() {
    double y = top;
    shapes.add(new Line(axisStart, y, axisStart + LogAxis.LENGTH, y, 1, false));
    top += ROW_GAP + 1;
    for (double tick : axis.ticks()) {
      boolean labelled = axis.labelled().contains(tick);
      shapes.add(new Line(x(tick), y - 0.5, x(tick), y + (labelled ? 5 : 3), 1, false));
      if (labelled) {
        text(LogAxis.label(tick), x(tick), Anchor.MIDDLE, Typeface.SMALL);
      }
    }
    top += LINE_HEIGHT + 2;
    paragraph(
        List.of(forest.axisTitle() + " (log scale)"),
        axisStart + LogAxis.LENGTH / 2,
        Anchor.MIDDLE,
        Typeface.PLAIN);
  }

  /** Sets the lines one under another, and moves below them. */
  private void paragraph(List<String> lines, double x, Anchor anchor, Typeface face) {
    for (String line : lines) {
      text(line, x, anchor, face);
      top += LINE_HEIGHT;
    }
  }

  private void text(String text, double x, Anchor anchor, Typeface face) {
    if (!text.isBlank()) {
      shapes.add(new Text(text, x, top + LINE_HEIGHT / 2 + 0.35 * face.size(), anchor, face));
    }
  }

  private double x(double ratio) {
    return axisStart + axis.position(ratio);
  }

  private static List<String> labelLines(Entry entry) {
    return face(entry).wrap(entry.label(), WIDEST_LABEL + INDENT - indent(entry));
  }

  private static Typeface face(Entry entry) {
    return entry.kind() == Kind.HEADING ? Typeface.BOLD : Typeface.PLAIN;
  }

  private static double indent(Entry entry) {
    return entry.kind() == Kind.HEADING ? 0 : INDENT;
  }
}
