package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.io.internal.report.Block.Header;
import org.prlogistic.io.internal.report.Block.Row;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.HomogeneityTest;
import org.prlogistic.result.Interval;
import org.prlogistic.result.Modification;

/** Whether the contrasts differ between subgroups. */
record SubgroupFindings(Estimates estimates) {
  /** Nothing when there are no subgroups. */
  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (ContrastGroup group : ContrastGroup.of(estimates)) {
      group
          .homogeneity(estimates)
          .ifPresent(test -> blocks.add(new Block.Paragraph(sentence(group, test))));
      rows.addAll(modification(group));
    }
    if (!rows.isEmpty()) {
      Header interval = Header.interval(estimates.estimand().confidenceLevel());
      blocks.add(
          new Block.Grid(
              List.of(
                  Header.left("Subgroups compared"),
                  Header.right("Ratio of ratios"),
                  interval,
                  Header.right("p"),
                  Header.right("Difference of differences (points)"),
                  interval,
                  Header.right("p")),
              rows));
    }
    if (!blocks.isEmpty()) {
      String variable = estimates.estimand().subgroupVariable().map(v -> " of " + v).orElse("");
      blocks.add(0, new Block.Heading("Subgroups" + variable));
    }
    return blocks;
  }

  private List<Row> modification(ContrastGroup group) {
    List<Row> rows = new ArrayList<>();
    for (Modification change : estimates.modification()) {
      if (group.hasSubgroupsOf(change.variable(), change.level())) {
        Interval ratio = change.ratioOfRatios();
        Interval difference = change.differenceOfDifferences();
        rows.add(
            Row.of(
                Labels.versus(change.subgroup(), change.referenceSubgroup()),
                List.of(
                    Figures.RATIO.estimate(ratio),
                    Figures.RATIO.limits(ratio),
                    Figures.pValue(ratio.p().orElse(Double.NaN)),
                    Figures.POINTS.estimate(difference),
                    Figures.POINTS.limits(difference),
                    Figures.pValue(difference.p().orElse(Double.NaN))),
                true));
      }
    }
    if (!rows.isEmpty()) {
      rows.add(0, Row.heading(group.heading()));
    }
    return rows;
  }

  private String sentence(ContrastGroup group, HomogeneityTest test) {
    Contrast first = group.contrasts().get(0);
    List<Contrast> sorted =
        group.contrasts().stream()
            .filter(contrast -> !Double.isNaN(contrast.ratio().estimate()))
            .sorted(Comparator.comparingDouble(contrast -> contrast.ratio().estimate()))
            .toList();
    String range =
        sorted.size() < 2
            ? " is not estimable in some subgroups"
            : " runs from " + place(sorted.get(0)) + " to " + place(sorted.get(sorted.size() - 1));
    return "The ratio for "
        + Labels.exposure(first.variable(), first.level(), first.reference())
        + range
        + "; the test that it is the same in every subgroup "
        + (Double.isNaN(test.p())
            ? "cannot be computed."
            : "gives " + Figures.pEquals(test.p()) + " (" + statistic(test) + ").");
  }

  private String place(Contrast contrast) {
    return Figures.RATIO.estimate(contrast.ratio())
        + " ("
        + ContrastGroup.label(contrast, estimates.estimand())
        + ")";
  }

  private static String statistic(HomogeneityTest test) {
    int df = test.degreesOfFreedom();
    double denominator = test.denominatorDegreesOfFreedom();
    return Double.isFinite(denominator)
        ? "F "
            + Figures.brief(test.statistic())
            + " on "
            + df
            + " and "
            + Numerals.rounded(denominator, 4)
            + " df"
        : "chi-square " + Figures.brief(test.statistic() * df) + " on " + df + " df";
  }
}
