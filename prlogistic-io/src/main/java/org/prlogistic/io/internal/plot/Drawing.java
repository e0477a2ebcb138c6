package org.prlogistic.io.internal.plot;

import java.util.List;

/**
 * Shapes in black on white, measured from the top left corner in units of 1/96 inch.
 *
 * @param title the drawing in a line, for those who cannot see it
 */
record Drawing(String title, double width, double height, List<Shape> shapes) {
  static final int UNITS_PER_INCH = 96;

  /** The length of a dash, and of the gap after it. */
  static final int DASH = 3;

  /** Something to paint. */
  sealed interface Shape {}

  /** A straight line. */
  record Line(double x1, double y1, double x2, double y2, double thickness, boolean dashed)
      implements Shape {}

  /** An outline one unit thick, filled with black or else with white. */
  record Polygon(List<Point> corners, boolean solid) implements Shape {}

  /** One line of text, whose anchor lies on its baseline at (x, y). */
  record Text(String text, double x, double y, Anchor anchor, Typeface face) implements Shape {}

  /** A corner of a {@link Polygon}. */
  record Point(double x, double y) {}

  /** The part of a text that is placed. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Anchor(double share) {
      this.share = share;
    }

    /** The share of the text's width that lies to the left of the anchor. */
    double share() {
      return share;
    }
  }
}
