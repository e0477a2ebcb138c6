package org.prlogistic.io.internal.report;

import java.util.List;
import org.prlogistic.message.Note;

/** Blocks as one page that fetches nothing and runs nothing. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
      <style>
      body { font: 16px/1.5 system-ui, Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff;
        max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h1 { font-size: 1.5rem; line-height: 1.25; }
      h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; }
      dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .1rem 1rem; }
      dt { font-weight: 600; }
      dd, figure { margin: 0; }
      .scroll { overflow-x: auto; margin: 1rem 0; }
      table { border-collapse: collapse; border-block: 2px solid; font-size: .9rem;
        font-variant-numeric: tabular-nums; }
      th, td { padding: .2rem .5rem; text-align: left; vertical-align: top; }
      td { white-space: nowrap; }
      thead th { border-bottom: 1px solid; vertical-align: bottom; min-width: 4em; }
      th[scope=row] { font-weight: normal; min-width: 8rem; overflow-wrap: anywhere; }
      th[colspan] { padding-top: .5rem; overflow-wrap: anywhere; }
      .nested { padding-left: 1.5rem; }
      .right { text-align: right; }
      svg { max-width: 100%; height: auto; }
      @media print { body { margin: 0; font-size: 10pt; } tr, figure { break-inside: avoid; }
        table { font-size: 8.5pt; } h2 { break-after: avoid; } }
      </style>
      """;

  private final StringBuilder out = new StringBuilder(HEAD);

  private HtmlPage() {}

  /** The findings, the notes, the plot (an {@code svg} element), the methods and the provenance. */
  public static String render(Content content, List<Note> notes, String svg) {
    HtmlPage page = new HtmlPage();
    page.element("title", "", content.title());
    page.out.append("</head>\n<body>\n");
    page.element("h1", "", content.title());
    content.findings().forEach(page::block);
    Sections.notes(notes).forEach(page::block);
    page.block(new Block.Heading("Forest plot"));
    page.out.append("<figure>\n").append(svg).append("</figure>\n");
    content.methods().forEach(page::block);
    Sections.provenance(content.provenance()).forEach(page::block);
    return page.out.append("</body>\n</html>\n").toString();
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      element("h2", "", heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", "", paragraph.text());
    } else if (block instanceof Block.Bullets bullets) {
      out.append("<ul>\n");
      bullets.items().forEach(item -> element("li", "", item));
      out.append("</ul>\n");
    } else if (block instanceof Block.Facts facts) {
      out.append("<dl>\n");
      for (Block.Fact fact : facts.facts()) {
        element("dt", "", fact.name());
        element("dd", "", fact.value());
      }
      out.append("</dl>\n");
    } else {
      table((Block.Grid) block);
    }
  }

  private void table(Block.Grid grid) {
    List<Block.Header> headers = grid.headers();
    out.append("<div class=\"scroll\">\n<table>\n<thead>\n<tr>\n");
    for (Block.Header header : headers) {
      element("th", " scope=\"col\"" + alignment(header), header.title());
    }
    out.append("</tr>\n</thead>\n<tbody>\n");
    for (Block.Row row : grid.rows()) {
      out.append("<tr>\n");
      String role = row.isHeading() ? " colspan=\"" + headers.size() + "\"" : " scope=\"row\"";
      element("th", role + (row.nested() ? " class=\"nested\"" : ""), row.cells().get(0));
      for (int column = 1; column < row.cells().size(); column++) {
        element("td", alignment(headers.get(column)), row.cells().get(column));
      }
      out.append("</tr>\n");
    }
    out.append("</tbody>\n</table>\n</div>\n");
  }

  private static String alignment(Block.Header header) {
    return header.right() ? " class=\"right\"" : "";
  }

  private void element(String tag, String attributes, String text) {
    out.append("<" + tag + attributes + ">" + Labels.markup(text) + "</" + tag + ">\n");
  }
}
