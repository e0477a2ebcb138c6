package org.prlogistic.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.formula.Frame;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.sampling.Stage;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.spi.Options;
import org.prlogistic.spi.ReplicateWeights;
import org.prlogistic.spi.SamplingUnits;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/**
 * A design given as strata, stages and finite-population corrections. A stage's variance counts by
 * (1 − f) times the fractions of the stages before, so without an fpc only the first stage counts.
 */
final class StagedDesign implements SurveyDesign {
  private final Design design;
  private final Survey.LonelyPsu lonelyRule;
  private final Frame rows;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final double[] weights;
  private final boolean clustered;

  private StagedDesign(Design design, Options options, List<Tier> tiers) {
    this.design = design;
    lonelyRule = options.get(SurveyBackend.LONELY_PSU).orElse(Survey.LonelyPsu.FAIL);
    clustered = options.has(SurveyBackend.PSU);
    rows = design.observations().frame();
    int corrected = options.get(SurveyBackend.FPC).map(List::size).orElse(0);
    for (int k = 0; k < Math.min(tiers.size(), corrected + 1); k++) {
      stages.add(stage(tiers.get(k), tiers.subList(0, k)));
    }
    DesignColumns columns = new DesignColumns(design);
    if (options.has(SurveyBackend.WEIGHTS)) {
      weights =
          columns.used(columns.weights(options.get(SurveyBackend.WEIGHTS).orElseThrow(), "weight"));
    } else if (corrected == 0) {
      weights = Vectors.filled(rows.size(), 1);
      notes.add(
          new Note(
              "equal-weights",
              "There is no --weights or --fpc, so everyone is taken to have had the same chance of"
                  + " selection."));
    } else if (corrected == tiers.size()) {
      weights = Vectors.of(rows.size(), row -> 1 / fraction(tiers, rows.tableRow(row)));
    } else {
      throw new InputException(
          "Weights follow from --fpc only when every stage has one, and there are "
              + tiers.size()
              + " stages. Add --weights, or an fpc for each stage.");
    }
  }

  static StagedDesign of(Design design, Options options) {
    DesignColumns columns = new DesignColumns(design);
    Table table = design.table();
    List<String> psu = options.get(SurveyBackend.PSU).orElse(List.of());
    List<String> fpc = options.get(SurveyBackend.FPC).orElse(List.of());
    int stageCount = Math.max(1, psu.size());
    if (fpc.size() > stageCount) {
      throw new InputException(
          "--fpc names "
              + fpc.size()
              + " columns and the design has "
              + Words.count(stageCount, "stage")
              + ". Name each stage's units in --psu.");
    }
    Optional<Column> strata =
        options.get(SurveyBackend.STRATA).map(name -> columns.complete(name, "stratum"));
    double[] people = design.observations().peopleByTableRow().get();
    Ranks groups = strata.map(Ranks::of).orElseGet(() -> Ranks.constant(table.rowCount()));
    List<Column> path = new ArrayList<>(strata.stream().toList());
    List<Tier> tiers = new ArrayList<>();
    for (int k = 0; k < stageCount; k++) {
      Optional<Column> labels =
          psu.isEmpty() ? Optional.empty() : Optional.of(columns.complete(psu.get(k), "PSU"));
      Tier tier =
          Tier.of(
              groups,
              labels,
              people,
              namer(k == 0 ? "the stratum " : "the unit ", List.copyOf(path)));
      if (k < fpc.size()) {
        columns.complete(fpc.get(k), "fpc");
        tier = tier.corrected(DesignColumns.numeric(table, fpc.get(k), "--fpc"), table);
      }
      tiers.add(tier);
      groups = tier.units().orElse(groups);
      labels.ifPresent(path::add);
    }
    return new StagedDesign(design, options, tiers);
  }

  private static IntFunction<String> namer(String kind, List<Column> path) {
    return row ->
        path.isEmpty()
            ? "the sample"
            : kind
                + String.join(
                    ", ",
                    path.stream().map(column -> column.name() + " = " + column.text(row)).toList());
  }

  private static double fraction(List<Tier> tiers, int tableRow) {
    double product = 1;
    for (Tier tier : tiers) {
      product *= tier.fractionAt(tableRow);
    }
    return product;
  }

  /** A tier over the used rows. Groups that hold none add nothing to any variance. */
  private Stage stage(Tier tier, List<Tier> earlier) {
    Ranks units =
        tier.units()
            .map(all -> rows.tableRows().map(all::select).orElse(all))
            .orElseGet(() -> Ranks.distinct(rows.size()));
    int[] unitRows = Arrays.stream(units.firstRows()).map(row -> rows.tableRow(row)).toArray();
    Ranks strata = tier.groups().select(unitRows);
    double[] sizes = new double[strata.count()];
    double[] scales = new double[strata.count()];
    List<String> lonely = new ArrayList<>();
    for (int h = 0; h < sizes.length; h++) {
      int row = unitRows[strata.firstRows()[h]];
      double size = tier.sizes()[tier.groups().ofRow()[row]];
      double share = (1 - tier.fractionAt(row)) * fraction(earlier, row);
      boolean alone = size == 1 && tier.fractionAt(row) < 1 - 1e-7;
      boolean adjusted = alone && lonelyRule == Survey.LonelyPsu.ADJUST;
      if (alone) {
        lonely.add(tier.groupName().apply(row));
      }
      sizes[h] = adjusted ? Double.POSITIVE_INFINITY : size;
      scales[h] = adjusted ? share : size > 1 ? share * size / (size - 1) : 0;
    }
    double[] copies =
        tier.units().isPresent()
            ? Vectors.filled(units.count(), 1)
            : design.observations().frequencies();
    return new Stage(
        units, copies, strata, sizes, Vectors.scaled(lonelyFactor(lonely, sizes.length), scales));
  }

  /**
   * Refuses or notes lonely strata, and returns what the other strata's variance is multiplied by.
   */
  private double lonelyFactor(List<String> lonely, int strata) {
    if (lonely.isEmpty()) {
      return 1;
    }
    String problem =
        "Only one unit was sampled in "
            + lonely.get(0)
            + (lonely.size() > 1 ? " (and in " + (lonely.size() - 1) + " more)" : "");
    // When all are lonely there is none to average, and with one stratum none to merge with.
    if (lonely.size() == strata
        && (lonelyRule == Survey.LonelyPsu.FAIL || lonelyRule == Survey.LonelyPsu.AVERAGE)) {
      throw new InputException(
          problem
              + ", so its variance has no estimate and there is none to borrow. Check --psu and"
              + " --strata, or choose --lonely-psu certainty or adjust.");
    }
    if (lonelyRule == Survey.LonelyPsu.FAIL) {
      throw new InputException(
          problem
              + ", so its variance has no estimate. Merge it with a similar one, or choose"
              + " --lonely-psu certainty, adjust or average. If rows were removed from the file,"
              + " keep them and use --subset.");
    }
    notes.add(
        new Note(
            "lonely-psu",
            problem + "; its variance follows --lonely-psu " + Words.hyphenated(lonelyRule) + "."));
    return lonelyRule == Survey.LonelyPsu.AVERAGE ? (double) strata / (strata - lonely.size()) : 1;
  }

  @Override
  public double[] weights() {
    return weights;
  }

  /** PSUs less strata, of those that hold a used row. */
  @Override
  public double degreesOfFreedom() {
    return Vectors.sum(stages.get(0).copies()) - stages.get(0).strata().count();
  }

  @Override
  public double[][] covariance(Regression fit) {
    return fit.scores().sandwich(stages);
  }

  @Override
  public Optional<SamplingUnits> units() {
    return Optional.of(new StagedUnits(stages, "the " + size()));
  }

  @Override
  public Optional<ReplicateWeights> replicateWeights() {
    return Optional.empty();
  }

  private String size() {
    int strata = stages.get(0).strata().count();
    return Words.count(
            (long) Vectors.sum(stages.get(0).copies()), clustered ? "PSU" : "observation")
        + (strata > 1 ? " in " + Numerals.count(strata) + " strata" : "");
  }

  @Override
  public String description() {
    return "the design (" + size() + ")";
  }

  @Override
  public List<Note> notes() {
    return List.copyOf(notes);
  }
}
