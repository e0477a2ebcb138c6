package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prlogistic.io.internal.report.Block.Header;
import org.prlogistic.io.internal.report.Block.Row;
import org.prlogistic.message.Note;
import org.prlogistic.result.Comparison;
import org.prlogistic.result.Interval;
import org.prlogistic.result.MethodResult;
import org.prlogistic.result.Provenance;

/** The report of one exposure by every method. */
public record ComparisonContent(Comparison comparison) implements Content {
  @Override
  public String title() {
    return "Methods compared for "
        + Labels.exposure(comparison.variable(), comparison.level(), comparison.reference())
        + "; outcome: "
        + comparison.model().outcome();
  }

  @Override
  public List<Block> findings() {
    List<Row> rows = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (MethodGroup group : MethodGroup.of(comparison)) {
      rows.add(Row.heading(group.heading()));
      for (MethodResult row : group.methods()) {
        rows.add(Row.of(row.title(), figures(row), true));
        row.reason().ifPresent(why -> reasons.add(row.title() + ": " + Labels.stopped(why)));
      }
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(Sections.model(comparison.model(), comparison.provenance()));
    blocks.add(
        new Block.Grid(
            List.of(
                Header.left("Method"),
                Header.left("Measure"),
                Header.right("Estimate"),
                Header.interval(comparison.confidenceLevel())),
            rows));
    blocks.add(new Block.Paragraph("PR is a prevalence ratio and OR an odds ratio." + gap()));
    if (!reasons.isEmpty()) {
      blocks.add(new Block.Bullets(reasons));
    }
    return blocks;
  }

  private static List<String> figures(MethodResult row) {
    return List.of(
        row.isOddsRatio() ? "OR" : "PR",
        row.ratio().map(Figures.FINE_RATIO::estimate).orElse(Figures.ABSENT),
        row.ratio().map(Figures.FINE_RATIO::limits).orElse("(see below)"));
  }

  /** How far the odds ratio is from the marginal ratio, where both exist. */
  private String gap() {
    Optional<Interval> odds = finite("odds-ratio");
    Optional<Interval> marginal = finite("marginal");
    if (odds.isEmpty() || marginal.isEmpty()) {
      return "";
    }
    double multiple = odds.get().estimate() / marginal.get().estimate();
    return " The model's odds ratio ("
        + Figures.FINE_RATIO.estimate(odds.get())
        + ") is "
        + distance(multiple)
        + " the marginal prevalence ratio ("
        + Figures.FINE_RATIO.estimate(marginal.get())
        + ").";
  }

  private static String distance(double multiple) {
    double share = Math.abs(multiple - 1);
    if (share < 0.001) {
      return "within 0.1% of";
    }
    return multiple >= 2
        ? Figures.RATIO.of(multiple) + " times"
        : Figures.PERCENT.of(share) + (multiple < 1 ? " below" : " above");
  }

  private Optional<Interval> finite(String method) {
    return comparison.methods().stream()
        .filter(row -> row.method().equals(method))
        .findFirst()
        .flatMap(MethodResult::ratio)
        .filter(ratio -> ratio.estimate() > 0 && Double.isFinite(ratio.estimate()));
  }

  @Override
  public List<Block> methods() {
    return MethodsParagraph.of(comparison);
  }

  @Override
  public Provenance provenance() {
    return comparison.provenance();
  }

  @Override
  public String json(List<Note> notes) {
    return Json.write(JsonTree.of(comparison, notes));
  }

  @Override
  public String csv() {
    return TidyTable.of(comparison);
  }
}
