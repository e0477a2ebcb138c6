package org.prlogistic.internal.engine;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.prlogistic.internal.design.Predictor;
import org.prlogistic.internal.fit.ClusterRows;
import org.prlogistic.internal.request.Audience;
import org.prlogistic.internal.request.Change;
import org.prlogistic.internal.sampling.IndependentUnits;
import org.prlogistic.internal.standardise.Populations;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.internal.values.Levels;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.message.Note;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.table.Column;

/** Says where an exposure's contrast may not mean what its reader takes it to. */
record ExposureNotes(Fits fits, Predictor exposure, Populations populations, Consumer<Note> notes) {
  /** So few whole values suggest codes rather than a measurement. */
  private static final int FEW_VALUES = 6;

  private String name() {
    return Words.quote(exposure.name());
  }

  private Column values() {
    return populations.sample().frame().column(exposure.variable());
  }

  private void note(String code, String message) {
    notes.accept(new Note(code, message));
  }

  void onSubgroups(Subgroups by) {
    Set<String> partners = fits.design().encoder().partnersOf(exposure.name());
    if (!partners.contains(by.name())) {
      note(
          "no-interaction-term",
          "The model has no term joining "
              + name()
              + " and "
              + Words.quote(by.name())
              + ", so any difference between subgroups comes from "
              + (partners.isEmpty()
                  ? "baseline prevalence alone"
                  : "baseline prevalence and the other covariates")
              + ". To test for effect modification, add "
              + exposure.name()
              + " * "
              + by.name()
              + " to the formula.");
    }
  }

  /** However many clusters there are, a level's variance rests on those that have it. */
  void onLevels() {
    ModelFit fit = fits.first();
    if (fit.replicateWeights().isPresent()
        || !(fit.units() instanceof IndependentUnits units)
        || !units.areClusters()
        || units.count() < ClusterRows.FEW) {
      return;
    }
    Levels levels = exposure.levels().orElseThrow();
    int[] levelOfRow = levels.encode(values());
    int[] clusters = new int[levels.count()];
    for (int row : units.stage().units().refined(Ranks.of(values())).firstRows()) {
      clusters[levelOfRow[row]]++;
    }
    int rarest =
        IntStream.range(0, clusters.length)
            .reduce((a, b) -> clusters[b] < clusters[a] ? b : a)
            .orElseThrow();
    if (clusters[rarest] < ClusterRows.FEW / 2) {
      note(
          "few-clusters-at-level",
          name()
              + " is "
              + Words.quote(levels.label(rarest))
              + " in only "
              + Words.count(clusters[rarest], "cluster")
              + ". With fewer than "
              + ClusterRows.FEW / 2
              + ", robust and bootstrap intervals for a level tend to be too narrow. A random"
              + " intercept with --ci delta is less affected.");
    }
  }

  /** For a continuous exposure, with the change that was asked for, if any. */
  void onChange(Optional<Change> asked, Audience.Target target) {
    Change change = asked.orElse(Change.DEFAULT);
    if (change instanceof Change.Between between) {
      populations.noteOutsideRange(
          exposure, "--contrast", Column.ofNumbers(exposure.name(), between.from(), between.to()));
    } else if (change instanceof Change.Shift shift) {
      onShift(shift);
    }
    if (target != Audience.Target.ALL) {
      note(
          "target-not-applied",
          name()
              + " is continuous, so nobody is simply exposed or unexposed: its contrast is averaged"
              + " over everyone.");
    }
    if (asked.isEmpty()) {
      Levels.upTo(FEW_VALUES, values())
          .filter(levels -> levels.labels().stream().allMatch(label -> label.matches("\\d+")))
          .ifPresent(
              levels ->
                  note(
                      "few-values",
                      name()
                          + " has only the values "
                          + Words.list(levels.labels())
                          + " and is treated as continuous. If they are codes for categories, add"
                          + " --factor "
                          + exposure.name()
                          + "."));
    }
  }

  private void onShift(Change.Shift shift) {
    DoubleSummaryStatistics range = populations.rangeOf(exposure);
    if (Math.abs(shift.amount()) > (range.getMax() - range.getMin()) / 2) {
      note(
          "outside-range",
          "A shift of "
              + shift.text()
              + " in "
              + name()
              + " is more than half its range of "
              + Numerals.rounded(range.getMin(), 6)
              + " to "
              + Numerals.rounded(range.getMax(), 6)
              + ", so many predictions are extrapolations. Choose a smaller one with --contrast.");
    }
    fits.design()
        .encoder()
        .onlyAsCategories(exposure.name())
        .ifPresent(
            term ->
                note(
                    "shift-across-cut",
                    name()
                        + " enters the model only as "
                        + term
                        + ", so a shift of "
                        + shift.text()
                        + " moves only those near a cut. To compare the groups, give a value from"
                        + " each: --contrast "
                        + exposure.name()
                        + "=FROM:TO."));
  }
}
