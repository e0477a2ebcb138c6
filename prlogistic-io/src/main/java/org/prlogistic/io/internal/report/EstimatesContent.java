package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.io.internal.report.Block.Header;
import org.prlogistic.message.Note;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Estimand;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interval;
import org.prlogistic.result.Provenance;

/** The report of standardised prevalences. */
public record EstimatesContent(Estimates estimates) implements Content {
  @Override
  public String title() {
    return (Sections.isAdjusted(estimates.model()) ? "Adjusted prevalence" : "Prevalence")
        + " ratios (outcome: "
        + estimates.model().outcome()
        + ")";
  }

  @Override
  public List<Block> findings() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(Sections.model(estimates.model(), estimates.provenance()));
    blocks.add(new Block.Paragraph(estimand()));
    if (!estimates.contrasts().isEmpty()) {
      blocks.add(contrasts());
      blocks.add(new Block.Paragraph(legend()));
    }
    if (estimates.contrasts().stream().anyMatch(c -> c.ratio().bootstrap().isPresent())) {
      blocks.addAll(bootstrap());
    }
    blocks.addAll(new SubgroupFindings(estimates).blocks());
    blocks.addAll(new FurtherFindings(estimates).blocks());
    return blocks;
  }

  private String estimand() {
    Estimand estimand = estimates.estimand();
    // The other standardisations are named by the words for their population.
    boolean marginal = estimand.standardisation().equals("marginal");
    return (marginal ? "By marginal standardisation, prevalences are " : "Prevalences are ")
        + Labels.population(estimand)
        + " The "
        + Figures.confidence(estimand.confidenceLevel())
        + " confidence intervals (CI) are from "
        + MethodsParagraph.intervals(estimand)
        + ".";
  }

  private boolean hasOddsRatios() {
    return estimates.contrasts().stream().anyMatch(contrast -> contrast.oddsRatio().isPresent());
  }

  private Block contrasts() {
    Header interval = Header.interval(estimates.estimand().confidenceLevel());
    List<Header> headers =
        List.of(
            Header.right("Prevalences"),
            Header.right("Ratio"),
            interval,
            Header.right("Difference (points)"),
            interval,
            Header.right("Odds ratio"));
    int shown = headers.size() - (hasOddsRatios() ? 0 : 1);
    return ContrastGroup.grid(
        estimates, headers.subList(0, shown), contrast -> figures(contrast).subList(0, shown));
  }

  private static List<String> figures(Contrast contrast) {
    return List.of(
        Figures.prevalences(contrast),
        Figures.RATIO.estimate(contrast.ratio()),
        Figures.RATIO.limits(contrast.ratio()),
        Figures.POINTS.estimate(contrast.difference()),
        Figures.POINTS.limits(contrast.difference()),
        Figures.RATIO.beside(
            contrast.ratio(), contrast.oddsRatio().map(Interval::estimate).orElse(Double.NaN)));
  }

  private String legend() {
    boolean shifts =
        estimates.contrasts().stream()
            .anyMatch(c -> !c.categorical() && c.reference().equals("observed"));
    return "The ratio divides the first prevalence by the second; the difference is in percentage"
        + " points."
        + (shifts ? " A signed level is a shift in the exposure, in its own units." : "")
        + (hasOddsRatios() ? " The odds ratio is the model's own, shown for comparison." : "");
  }

  private List<Block> bootstrap() {
    List<Header> headers = new ArrayList<>(List.of(Header.right("Ratio")));
    for (BootstrapKind kind : BootstrapKind.values()) {
      headers.add(Header.left(Labels.capitalised(kind.word())));
    }
    return List.of(
        new Block.Heading("Bootstrap intervals"),
        new Block.Paragraph(
            "Each ratio's "
                + Figures.confidence(estimates.estimand().confidenceLevel())
                + " limits of three kinds, from the same replicates."
                + BootstrapKind.chosen(estimates)
                    .map(kind -> " Other tables show the " + kind.word() + " limits.")
                    .orElse("")),
        ContrastGroup.grid(estimates, headers, contrast -> everyKind(contrast.ratio())));
  }

  private static List<String> everyKind(Interval ratio) {
    List<String> figures = new ArrayList<>(List.of(Figures.RATIO.estimate(ratio)));
    for (BootstrapKind kind : BootstrapKind.values()) {
      figures.add(Figures.RATIO.limits(ratio, kind.of(ratio)));
    }
    return figures;
  }

  @Override
  public List<Block> methods() {
    return MethodsParagraph.of(estimates);
  }

  @Override
  public Provenance provenance() {
    return estimates.provenance();
  }

  @Override
  public String json(List<Note> notes) {
    return Json.write(JsonTree.of(estimates, notes));
  }

  @Override
  public String csv() {
    return TidyTable.of(estimates);
  }
}
