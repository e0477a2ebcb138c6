package org.prlogistic.io.internal.plot;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;

/** The kinds of file that a forest plot is written as. */
public enum PlotFormat {
  SVG,
  PNG;

  private static final String HEADLESS = "java.awt.headless";

  /**
   * The kind that a file's name asks for; refused if there is none, or this Java cannot draw it.
   */
  public static PlotFormat of(Path file) {
    String name = String.valueOf(file.getFileName());
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".svg")) {
      return SVG;
    }
    if (lower.endsWith(".png")) {
      requireFonts();
      return PNG;
    }
    throw new InputException(
        "Cannot tell what kind of plot "
            + Words.quote(name)
            + " should be. Give --plot a name that ends in .svg or .png.");
  }

  /** The plot as an element for a page. */
  public static String svgElement(Forest forest) {
    return SvgPainter.paint(ForestLayout.of(forest));
  }

  /** The plot as a whole file. */
  public byte[] paint(Forest forest) {
    return this == PNG
        ? PngPainter.paint(ForestLayout.of(forest))
        : ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svgElement(forest))
            .getBytes(StandardCharsets.UTF_8);
  }

  private static void requireFonts() {
    // Otherwise Java2D opens the display, and fails if that has gone away.
    System.getProperties().putIfAbsent(HEADLESS, "true");
    String message =
        "This Java cannot draw a PNG, because it has no fonts or no graphics library. Give --plot a"
            + " name that ends in .svg, or install a full JDK, fontconfig and a font such as"
            + " Liberation Sans.";
    boolean hasFonts;
    try {
      hasFonts = PngPainter.hasFonts();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new InputException(message, e);
    }
    if (!hasFonts) {
      throw new InputException(message);
    }
  }
}
