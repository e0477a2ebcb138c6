package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.prlogistic.message.Note;

/** Blocks as CommonMark with pipe tables. */
public final class Markdown {
  /** Whatever could start emphasis, code, a link, HTML, an entity, mathematics or a new cell. */
  private static final Pattern INLINE =
      Pattern.compile("[\\\\`*_\\[\\]<>&|~^$#@]|:(?=//)|(?<=www)\\.");

  /** The place just before the mark that would make a line a list item. */
  private static final Pattern LIST_MARK = Pattern.compile("^(?=[-+])|^\\d+(?=[.)]( |$))");

  private Markdown() {}

  /** The title, the findings, the notes and the provenance. */
  public static String render(Content content, List<Note> notes) {
    List<Block> blocks = new ArrayList<>(content.findings());
    blocks.addAll(Sections.notes(notes));
    blocks.addAll(Sections.provenance(content.provenance()));
    StringBuilder out = new StringBuilder("# " + inline(content.title()) + "\n");
    for (Block block : blocks) {
      out.append('\n');
      lines(block).forEach(line -> out.append(line).append('\n'));
    }
    return out.toString();
  }

  private static List<String> lines(Block block) {
    if (block instanceof Block.Heading heading) {
      return List.of("## " + inline(heading.text()));
    }
    if (block instanceof Block.Paragraph paragraph) {
      return List.of(startOfLine(paragraph.text()));
    }
    if (block instanceof Block.Bullets bullets) {
      return bullets.items().stream().map(item -> "- " + startOfLine(item)).toList();
    }
    if (block instanceof Block.Facts facts) {
      return facts.facts().stream()
          .map(fact -> "- **" + fact.name() + ":** " + inline(fact.value()))
          .toList();
    }
    return table((Block.Grid) block);
  }

  private static List<String> table(Block.Grid grid) {
    List<String> lines = new ArrayList<>();
    lines.add(row(grid.headers().stream().map(header -> inline(header.title())).toList()));
    lines.add(row(grid.headers().stream().map(header -> header.right() ? "--:" : ":--").toList()));
    for (Block.Row row : grid.rows()) {
      List<String> cells = new ArrayList<>(row.cells().stream().map(Markdown::inline).toList());
      if (row.isHeading()) {
        cells.set(0, "**" + cells.get(0) + "**");
        cells.addAll(Collections.nCopies(grid.headers().size() - 1, ""));
      }
      lines.add(row(cells));
    }
    return lines;
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  private static String inline(String text) {
    return INLINE.matcher(Labels.clean(text).strip()).replaceAll("\\\\$0");
  }

  private static String startOfLine(String text) {
    return LIST_MARK.matcher(inline(text)).replaceFirst("$0\\\\");
  }
}
