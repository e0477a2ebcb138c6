package org.prlogistic.io.internal.plot;

import java.util.List;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.report.Labels;

/** A drawing as an {@code svg} element whose text stays editable. */
final class SvgPainter {
  private SvgPainter() {}

  static String paint(Drawing drawing) {
    String size = attribute("width", drawing.width()) + attribute("height", drawing.height());
    StringBuilder svg =
        new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"" + size)
            .append(
                attribute(
                    "viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height())))
            .append(attribute("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif"))
            .append(">\n<title>" + Labels.markup(drawing.title()) + "</title>\n")
            .append("<rect" + size + " fill=\"#fff\"/>\n");
    for (Drawing.Shape shape : drawing.shapes()) {
      svg.append(element(shape)).append('\n');
    }
    return svg.append("</svg>\n").toString();
  }

  private static String element(Drawing.Shape shape) {
    if (shape instanceof Drawing.Line line) {
      return "<line"
          + attribute("x1", line.x1())
          + attribute("y1", line.y1())
          + attribute("x2", line.x2())
          + attribute("y2", line.y2())
          + attribute("stroke-width", line.thickness())
          + (line.dashed() ? attribute("stroke-dasharray", Drawing.DASH) : "")
          + " stroke=\"#000\"/>";
    }
    if (shape instanceof Drawing.Polygon polygon) {
      List<String> points =
          polygon.corners().stream().map(p -> number(p.x()) + "," + number(p.y())).toList();
      return "<polygon"
          + attribute("points", String.join(" ", points))
          + attribute("fill", polygon.solid() ? "#000" : "#fff")
          + " stroke=\"#000\"/>";
    }
    Drawing.Text text = (Drawing.Text) shape;
    return "<text"
        + attribute("x", text.x())
        + attribute("y", text.y())
        + attribute("text-anchor", Words.hyphenated(text.anchor()))
        + attribute("font-size", text.face().size())
        + (text.face().isBold() ? attribute("font-weight", "bold") : "")
        + ">"
        + Labels.markup(text.text())
        + "</text>";
  }

  private static String attribute(String name, double value) {
    return attribute(name, number(value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String number(double value) {
    return Numerals.exact(Math.rint(value * 100) / 100);
  }
}
