package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.report.Block.Header;
import org.prlogistic.io.internal.report.Block.Heading;
import org.prlogistic.io.internal.report.Block.Paragraph;
import org.prlogistic.io.internal.report.Block.Row;
import org.prlogistic.result.AttributableFraction;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.EValue;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interaction;
import org.prlogistic.result.Interval;

/** Attributable fractions, E-values, interaction and missing information, where asked for. */
record FurtherFindings(Estimates estimates) {
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(attributable());
    blocks.addAll(eValues());
    estimates.interaction().ifPresent(joint -> blocks.addAll(interaction(joint)));
    blocks.addAll(missingInformation());
    return blocks;
  }

  private double level() {
    return estimates.estimand().confidenceLevel();
  }

  private List<Block> attributable() {
    if (estimates.attributableFractions().isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(new Heading("Attributable fraction")));
    for (AttributableFraction share : estimates.attributableFractions()) {
      blocks.add(new Paragraph(sentence(share)));
    }
    blocks.add(
        new Paragraph(
            "That reading is causal. It assumes that the exposure comes before the outcome and can"
                + " be changed, that the model is right and holds every confounder and no"
                + " consequence of the exposure, and that anyone could have the reference level."));
    return blocks;
  }

  private String sentence(AttributableFraction share) {
    double fraction = share.fraction().estimate();
    return "The population attributable fraction of "
        + share.variable()
        + " is "
        + Figures.PERCENT.phrase(share.fraction(), level())
        + (Double.isFinite(fraction)
            ? ": the overall prevalence would be "
                + Figures.PERCENT.of(Math.abs(fraction))
                + (fraction < 0 ? " higher" : " lower")
                + " than it is if everyone had "
                + share.variable()
                + " = "
                + share.reference()
            : "")
        + ".";
  }

  private List<Block> eValues() {
    List<Contrast> having =
        estimates.contrasts().stream().filter(contrast -> contrast.eValue().isPresent()).toList();
    if (having.isEmpty()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(new Heading("E-value")));
    having.stream()
        .filter(contrast -> Double.isFinite(contrast.eValue().orElseThrow().estimate()))
        .findFirst()
        .ifPresent(contrast -> blocks.add(new Paragraph(eValueSentence(contrast))));
    if (having.size() > 1 || blocks.size() == 1) {
      blocks.add(
          ContrastGroup.grid(
              estimates,
              List.of(
                  Header.right("Ratio"),
                  Header.right("E-value"),
                  Header.right("E-value of the limit nearer 1")),
              contrast ->
                  List.of(
                      Figures.RATIO.estimate(contrast.ratio()),
                      Figures.RATIO.of(contrast.eValue().map(EValue::estimate).orElse(Double.NaN)),
                      Figures.RATIO.of(contrast.eValue().map(EValue::limit).orElse(Double.NaN)))));
    }
    return blocks;
  }

  private String eValueSentence(Contrast contrast) {
    EValue eValue = contrast.eValue().orElseThrow();
    String limit =
        eValue.limit() > 1
            ? " (" + Figures.RATIO.of(eValue.limit()) + " to bring the interval to 1)"
            : "; the interval already holds 1";
    return "To explain away the ratio for "
        + name(contrast)
        + ", an unmeasured confounder would need ratios of "
        + Figures.RATIO.of(eValue.estimate())
        + " with both the exposure and the outcome, beyond the measured covariates"
        + (Double.isNaN(eValue.limit()) ? "" : limit)
        + ".";
  }

  private String name(Contrast contrast) {
    return Labels.exposure(contrast.variable(), contrast.level(), contrast.reference())
        + contrast
            .subgroup()
            .map(s -> " where " + Labels.subgroup(estimates.estimand(), s))
            .orElse("");
  }

  private List<Block> interaction(Interaction joint) {
    List<Row> rows = new ArrayList<>();
    for (Interaction.Cell cell : joint.cells()) {
      rows.add(
          Row.of(
              cell.firstLevel(),
              List.of(
                  cell.secondLevel(),
                  Figures.PERCENT.estimate(cell.prevalence()),
                  Figures.PERCENT.limits(cell.prevalence())),
              false));
    }
    return List.of(
        new Heading("Interaction of " + joint.first() + " and " + joint.second()),
        new Paragraph(
            "The relative excess risk due to interaction (RERI), which is 0 if the two effects add,"
                + " is "
                + Figures.SIGNED.phrase(joint.reri(), level())
                + "; the ratio of ratios, which is 1 if they multiply, is "
                + Figures.RATIO.phrase(joint.ratioOfRatios(), level())
                + ". The last row is the reference."),
        new Block.Grid(
            List.of(
                Header.left(joint.first()),
                Header.left(joint.second()),
                Header.right("Prevalence"),
                Header.interval(level())),
            rows));
  }

  private List<Block> missingInformation() {
    int imputations = estimates.estimand().imputations();
    if (imputations == 0) {
      return List.of();
    }
    List<Contrast> contrasts = estimates.contrasts();
    Heading heading = new Heading("Missing information");
    String start =
        "The results pool "
            + Words.count(imputations, "imputation")
            + " by Rubin's rules; the fraction of missing information, the share of an estimate's"
            + " uncertainty that is due to the missing values, is ";
    if (contrasts.size() == 1) {
      return List.of(
          heading, new Paragraph(start + missing(contrasts.get(0).ratio()) + " for the ratio."));
    }
    return List.of(
        heading,
        new Paragraph(start + "as follows."),
        ContrastGroup.grid(
            estimates,
            List.of(Header.right("For the ratio"), Header.right("For the difference")),
            contrast -> List.of(missing(contrast.ratio()), missing(contrast.difference()))));
  }

  private static String missing(Interval interval) {
    return Figures.PERCENT.of(interval.missingInformation().orElse(Double.NaN));
  }
}
