package org.prlogistic.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.prlogistic.io.internal.plot.Forest;
import org.prlogistic.io.internal.plot.PlotFormat;
import org.prlogistic.io.internal.report.ComparisonContent;
import org.prlogistic.io.internal.report.Content;
import org.prlogistic.io.internal.report.Destination;
import org.prlogistic.io.internal.report.EstimatesContent;
import org.prlogistic.io.internal.report.HtmlPage;
import org.prlogistic.io.internal.report.Markdown;
import org.prlogistic.io.internal.report.PlainText;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.Comparison;
import org.prlogistic.result.Estimates;

/**
 * A result as text, JSON, CSV, Markdown, an HTML page or a forest plot. Immutable.
 *
 * <pre>{@code
 * Report report = Report.of(estimates).protecting(Path.of("birthwt.csv"));
 * System.out.print(report.render(ReportFormat.TEXT));
 * report.write(Path.of("smoking.html"), ReportFormat.HTML);
 * report.plot(Path.of("smoking.svg"));
 * }</pre>
 *
 * <p>Nothing depends on the locale. Files are UTF-8 with LF line ends, and are written whole or not
 * at all.
 */
public final class Report {
  private final Content content;
  private final Supplier<Forest> forest;
  private final List<Note> notes;
  private final List<Path> inputs;

  private Report(Content content, Supplier<Forest> forest, List<Note> notes, List<Path> inputs) {
    this.forest = forest;
    this.content = content;
    this.notes = notes;
    this.inputs = inputs;
  }

  /** The report of standardised prevalences and all that was derived from them. */
  public static Report of(Estimates estimates) {
    return new Report(
        new EstimatesContent(estimates), () -> Forest.of(estimates), estimates.notes(), List.of());
  }

  /** The report of one exposure by every method. */
  public static Report of(Comparison comparison) {
    return new Report(
        new ComparisonContent(comparison),
        () -> Forest.of(comparison),
        comparison.notes(),
        List.of());
  }

  /** This report with its notes left out of every format, for a caller that shows them itself. */
  public Report withoutNotes() {
    return new Report(content, forest, List.of(), inputs);
  }

  /** This report, refusing also to write over these files under any name or through any link. */
  public Report protecting(Path... inputs) {
    return new Report(
        content, forest, notes, Stream.concat(this.inputs.stream(), Stream.of(inputs)).toList());
  }

  /** The whole report, ending in a line feed. */
  public String render(ReportFormat format) {
    return switch (format) {
      case TEXT -> PlainText.render(content, notes);
      case JSON -> content.json(notes);
      case CSV -> content.csv();
      case MARKDOWN -> Markdown.render(content, notes);
      case HTML -> HtmlPage.render(content, notes, PlotFormat.svgElement(forest.get()));
    };
  }

  /**
   * Writes the report, replacing any file of that name. A symbolic link is followed and kept.
   *
   * @throws InputException if the destination is a protected input or cannot be written
   */
  public void write(Path destination, ReportFormat format) {
    Destination.of(destination, inputs).write(render(format).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes the forest plot: SVG or PNG, as the name ends in {@code .svg} or {@code .png}. A PNG
   * sets the system property {@code java.awt.headless} to true, unless it has a value already.
   *
   * @throws InputException if the name ends otherwise, the destination is a protected input or
   *     cannot be written, or a PNG is asked of a Java that has no fonts
   */
  public void plot(Path destination) {
    PlotFormat format = PlotFormat.of(destination);
    Destination.of(destination, inputs).write(format.paint(forest.get()));
  }

  /**
   * Refuses now, before a long analysis, a destination that {@link #write} would refuse. It creates
   * and changes nothing.
   *
   * @throws InputException if the destination is one of the inputs or cannot be written
   */
  public static void checkDestination(Path destination, Path... inputs) {
    Destination.of(destination, List.of(inputs));
  }

  /**
   * Refuses now, before a long analysis, a destination that {@link #plot} would refuse. It creates
   * and changes nothing.
   *
   * @throws InputException if the name ends in neither {@code .svg} nor {@code .png}, or the
   *     destination is one of the inputs or cannot be written
   */
  public static void checkPlotDestination(Path destination, Path... inputs) {
    PlotFormat.of(destination);
    checkDestination(destination, inputs);
  }
}
