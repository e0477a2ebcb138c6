package org.prlogistic.benchmarks;

import java.util.Locale;

/** Prints tables that can be pasted into the manual. */
final class Markdown {
  private Markdown() {}

  static void header(String... columns) {
    System.out.println(
        "\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
  }

  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
