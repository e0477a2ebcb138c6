package org.prlogistic.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.io.internal.report.BootstrapKind;
import org.prlogistic.io.internal.report.ContrastGroup;
import org.prlogistic.io.internal.report.Figures;
import org.prlogistic.io.internal.report.Labels;
import org.prlogistic.io.internal.report.MethodGroup;
import org.prlogistic.result.Comparison;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interval;
import org.prlogistic.result.MethodResult;
import org.prlogistic.result.ModelSummary;

/**
 * What a forest plot shows, before it is laid out.
 *
 * @param axisTitle what the ratios are
 * @param figuresTitle the title of the column of estimates
 * @param entries the rows, from the top
 * @param caption the outcome, and what a reader needs to know of the marks and intervals
 */
public record Forest(String axisTitle, String figuresTitle, List<Entry> entries, String caption) {
  private static final Interval NOTHING = Interval.of(Double.NaN, Double.NaN, Double.NaN);

  /** What a row is, which decides its mark. */
  enum Kind {
    HEADING,
    REFERENCE,
    RATIO,
    ODDS_RATIO
  }

  /** A row: its label, the texts on either side of the plot, and what is drawn between them. */
  record Entry(Kind kind, String label, String prevalences, Interval ratio, String figures) {
    static Entry heading(String label, String figures) {
      return new Entry(Kind.HEADING, label, "", NOTHING, figures);
    }

    static Entry reference(String level) {
      return new Entry(
          Kind.REFERENCE, level, "", Interval.of(1, Double.NaN, Double.NaN), "1 (reference)");
    }
  }

  /** Each exposure's reference and levels, or each contrast in every subgroup. */
  public static Forest of(Estimates estimates) {
    List<Entry> entries = new ArrayList<>();
    for (ContrastGroup group : ContrastGroup.of(estimates)) {
      Contrast first = group.contrasts().get(0);
      boolean hasReferenceRow =
          first.categorical()
              && first.subgroup().isEmpty()
              && group.contrasts().stream().allMatch(c -> c.reference().equals(first.reference()));
      String test =
          group
              .homogeneity(estimates)
              .map(t -> "Equal ratios: " + Figures.pEquals(t.p()))
              .orElse("");
      entries.add(Entry.heading(group.heading(), test));
      if (hasReferenceRow) {
        entries.add(Entry.reference(first.reference()));
      }
      for (Contrast contrast : group.contrasts()) {
        entries.add(
            new Entry(
                Kind.RATIO,
                hasReferenceRow
                    ? contrast.level()
                    : ContrastGroup.label(contrast, estimates.estimand()),
                Figures.prevalences(contrast),
                contrast.ratio(),
                figures(Figures.RATIO, contrast.ratio())));
      }
    }
    boolean lacksInteraction =
        !estimates.homogeneity().isEmpty()
            && estimates.notes().stream()
                .anyMatch(note -> note.code().equals("no-interaction-term"));
    return new Forest(
        "Prevalence ratio",
        "Ratio (" + Figures.confidence(estimates.estimand().confidenceLevel()) + " CI)",
        entries,
        outcome(estimates.model())
            + " Prevalences are "
            + Labels.population(estimates.estimand())
            + BootstrapKind.chosen(estimates)
                .map(kind -> " Bootstrap " + kind.word() + " intervals.")
                .orElse("")
            + (lacksInteraction
                ? " Where the model has no term joining an exposure and the subgroups, unequal"
                    + " ratios reflect baseline prevalence, not an interaction."
                : ""));
  }

  /** Each method's estimate. */
  public static Forest of(Comparison comparison) {
    List<Entry> entries = new ArrayList<>();
    for (MethodGroup group : MethodGroup.of(comparison)) {
      entries.add(Entry.heading(group.heading(), ""));
      for (MethodResult row : group.methods()) {
        Interval ratio = row.ratio().orElse(NOTHING);
        Kind kind = row.isOddsRatio() ? Kind.ODDS_RATIO : Kind.RATIO;
        entries.add(new Entry(kind, row.title(), "", ratio, figures(Figures.FINE_RATIO, ratio)));
      }
    }
    return new Forest(
        "Prevalence ratio or odds ratio",
        "Estimate (" + Figures.confidence(comparison.confidenceLevel()) + " CI)",
        entries,
        outcome(comparison.model())
            + " Exposure: "
            + Labels.exposure(comparison.variable(), comparison.level(), comparison.reference())
            + ". Filled squares are prevalence ratios, open squares odds ratios.");
  }

  private static String outcome(ModelSummary model) {
    return "Outcome: " + model.outcome() + ".";
  }

  private static String figures(Figures style, Interval ratio) {
    return Double.isNaN(ratio.estimate())
        ? "not estimated"
        : style.estimate(ratio) + " " + style.limits(ratio);
  }
}
