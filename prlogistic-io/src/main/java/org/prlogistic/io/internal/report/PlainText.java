package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.message.Note;

/** Blocks for a terminal. */
public final class PlainText {
  static final int WIDTH = 100;

  private PlainText() {}

  /** The title, the findings and the notes. */
  public static String render(Content content, List<Note> notes) {
    List<Block> blocks = new ArrayList<>(content.findings());
    blocks.addAll(Sections.notes(notes));
    List<String> lines = new ArrayList<>(underlined(content.title(), "="));
    boolean afterHeading = true;
    for (Block block : blocks) {
      if (!afterHeading) {
        lines.add("");
      }
      lines.addAll(lines(block));
      afterHeading = block instanceof Block.Heading;
    }
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static List<String> lines(Block block) {
    List<String> lines = new ArrayList<>();
    if (block instanceof Block.Heading heading) {
      lines.addAll(underlined(heading.text(), "-"));
    } else if (block instanceof Block.Paragraph paragraph) {
      lines.addAll(hanging("", paragraph.text()));
    } else if (block instanceof Block.Bullets bullets) {
      for (String item : bullets.items()) {
        lines.addAll(hanging("- ", item));
      }
    } else if (block instanceof Block.Facts facts) {
      int width = 0;
      for (Block.Fact fact : facts.facts()) {
        width = Math.max(width, fact.name().length());
      }
      for (Block.Fact fact : facts.facts()) {
        String gap = " ".repeat(width + 1 - fact.name().length());
        lines.addAll(hanging(fact.name() + ":" + gap, fact.value()));
      }
    } else {
      lines.addAll(new TextGrid((Block.Grid) block).lines());
    }
    return lines;
  }

  private static List<String> underlined(String text, String rule) {
    List<String> lines = hanging("", text);
    lines.add(rule.repeat(lines.size() > 1 ? WIDTH : Labels.columns(lines.get(0))));
    return lines;
  }

  /** Wrapped text whose later lines are indented as far as the first one's prefix. */
  private static List<String> hanging(String prefix, String text) {
    List<String> lines = new ArrayList<>();
    for (String line : wrap(text, WIDTH - prefix.length())) {
      lines.add((lines.isEmpty() ? prefix : " ".repeat(prefix.length())) + line);
    }
    return lines;
  }

  static List<String> wrap(String text, int width) {
    return Labels.wrap(Labels.clean(text), width, Labels::columns);
  }
}
