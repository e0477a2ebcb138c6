package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.result.Comparison;
import org.prlogistic.result.Estimand;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interaction;
import org.prlogistic.result.Interval;
import org.prlogistic.result.MethodResult;
import org.prlogistic.result.ModelSummary;
import org.prlogistic.result.Provenance;
import org.prlogistic.result.RowCounts;

/** An analysis described for the methods section of a paper. */
final class MethodsParagraph {
  private static final String MULLER =
      "Muller CJ, MacLehose RF. Estimating predicted probabilities from logistic regression:"
          + " different methods correspond to different target populations. Int J Epidemiol"
          + " 2014;43(3):962–970.";

  private MethodsParagraph() {}

  static List<Block> of(Estimates estimates) {
    Estimand estimand = estimates.estimand();
    List<String> sentences =
        new ArrayList<>(model(estimates.model(), estimates.provenance(), estimand.imputations()));
    sentences.add(
        "From this model we predicted the prevalence with each exposure set to each of its compared"
            + " values, and took ratios and differences of these prevalences ("
            + standardisation(estimand.standardisation())
            + "; Muller and MacLehose, 2014).");
    sentences.add("Prevalences were " + Labels.population(estimand));
    sentences.add(
        "We obtained "
            + Figures.confidence(estimand.confidenceLevel())
            + " confidence intervals from "
            + intervals(estimand)
            + (BootstrapKind.chosen(estimates).isPresent()
                ? "."
                : ", on the log scale for ratios, the logit scale for prevalences and the original"
                    + " scale for differences."));
    sentences.addAll(further(estimates));
    return finish(sentences, estimates.provenance());
  }

  static List<Block> of(Comparison comparison) {
    List<String> sentences = new ArrayList<>(model(comparison.model(), comparison.provenance(), 0));
    List<String> methods = new ArrayList<>();
    for (MethodResult row : comparison.methods()) {
      if (row.ratio().isPresent()) {
        methods.add(method(row));
      }
    }
    sentences.add(
        "We estimated the association with "
            + Labels.exposure(comparison.variable(), comparison.level(), comparison.reference())
            + ", with "
            + Figures.confidence(comparison.confidenceLevel())
            + " confidence intervals, as follows: "
            + String.join("; ", methods)
            + ".");
    sentences.add(
        "Ratios standardised from a logistic regression differ in the population that they"
            + " describe (Muller and MacLehose, 2014).");
    return finish(sentences, comparison.provenance());
  }

  /** Words that follow "intervals are from". */
  static String intervals(Estimand estimand) {
    double df = estimand.degreesOfFreedom();
    return estimand.intervalDescription()
        + (Double.isFinite(df)
            ? ", with t quantiles on "
                + Numerals.rounded(df, 6)
                + (df == 1 ? " degree" : " degrees")
                + " of freedom"
                + (estimand.imputations() > 0 ? " before pooling" : "")
            : "");
  }

  private static List<String> model(ModelSummary model, Provenance provenance, int imputations) {
    RowCounts rows = model.rows();
    List<String> left = new ArrayList<>();
    if (rows.excluded() > 0) {
      left.add(Words.count(rows.excluded(), "row") + " outside the population of interest");
    }
    if (rows.dropped() > 0) {
      left.add(Words.count(rows.dropped(), "row") + " with missing values");
    }
    return List.of(
        "We analysed "
            + Words.count(rows.people(), "observation")
            + Sections.subset(provenance).map(subset -> " (those with " + subset + ")").orElse("")
            + (left.isEmpty() ? "" : ", after leaving out " + Words.list(left))
            + "; "
            + Numerals.count(rows.events())
            + " had the outcome ("
            + model.outcome()
            + ")"
            + (imputations > 0 ? " in the first imputed data set." : "."),
        "We fitted " + model.description() + " (" + model.formula() + ").");
  }

  private static String standardisation(String name) {
    return switch (name) {
      case "means" -> "prediction at the means";
      case "modes" -> "prediction at the modes";
      case "joint-mode" -> "prediction at the commonest covariate pattern";
      case "conditional" -> "prediction at one covariate profile";
      default -> name + " standardisation";
    };
  }

  private static List<String> further(Estimates estimates) {
    Estimand estimand = estimates.estimand();
    List<String> sentences = new ArrayList<>();
    if (estimand.imputations() > 0) {
      sentences.add(
          "We repeated the analysis in each of "
              + Words.count(estimand.imputations(), "imputed data set")
              + " and pooled the results by Rubin's rules, ratios on the log scale.");
    }
    if (estimand.subgroupVariable().isPresent()) {
      sentences.add(
          "We estimated each contrast within the levels of "
              + estimand.subgroupVariable().get()
              + (estimates.homogeneity().isEmpty()
                  ? "."
                  : ", and tested the equality of the ratios with a joint Wald test."));
    }
    if (!estimates.attributableFractions().isEmpty()) {
      sentences.add(
          "The population attributable fraction was one minus the ratio of the prevalence predicted"
              + " with everyone at the reference level to that predicted with the exposure as"
              + " observed.");
    }
    if (estimates.contrasts().stream().anyMatch(contrast -> contrast.eValue().isPresent())) {
      sentences.add(
          "To gauge sensitivity to unmeasured confounding, we computed E-values for each ratio and"
              + " for its confidence limit nearer 1.");
    }
    if (estimates.interaction().isPresent()) {
      Interaction joint = estimates.interaction().get();
      sentences.add(
          "We measured the interaction of "
              + joint.first()
              + " and "
              + joint.second()
              + " by the relative excess risk due to interaction (additive scale) and the ratio of"
              + " prevalence ratios (multiplicative scale).");
    }
    return sentences;
  }

  private static String method(MethodResult row) {
    boolean limits = row.ratio().filter(Interval::hasLimits).isPresent();
    String profile = limits ? " with profile-likelihood limits" : "";
    return switch (row.method()) {
      case "crude-ratio" -> "the crude prevalence ratio";
      case "crude-odds-ratio" -> "the crude odds ratio";
      case "mantel-haenszel" -> "the Mantel–Haenszel ratio with the Greenland–Robins variance";
      case "poisson" -> "Poisson regression with a sandwich variance";
      case "log-binomial" -> "log-binomial regression" + profile;
      case "copy" -> "the COPY method";
      case "schouten" -> "Schouten's method, which duplicates events as non-events";
      case "odds-ratio" -> "the logistic model's odds ratio" + profile;
      case "conditional", "means", "marginal" ->
          standardisation(row.method()) + " from the logistic model";
      default -> row.title();
    };
  }

  private static List<Block> finish(List<String> sentences, Provenance provenance) {
    return List.of(
        new Block.Heading("Methods"),
        new Block.Paragraph(
            String.join(" ", sentences)
                + " Analyses used prlogistic "
                + provenance.version()
                + "."),
        new Block.Bullets(List.of(MULLER)));
  }
}
