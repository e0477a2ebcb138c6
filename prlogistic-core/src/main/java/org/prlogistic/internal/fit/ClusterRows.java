package org.prlogistic.internal.fit;

import java.util.List;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.parallel.Workers;
import org.prlogistic.internal.sampling.IndependentUnits;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.message.Note;

/**
 * The rows of a design, cluster by cluster, wherever they stand in the table.
 *
 * @param rows the design rows in cluster order
 * @param starts where each cluster begins in {@code rows}, and at the end their number
 */
public record ClusterRows(IndependentUnits units, int[] rows, int[] starts) {
  /** Below this many, variances between clusters come out too small. */
  public static final int FEW = 40;

  public static ClusterRows of(Design design, String column) {
    IndependentUnits units = design.clusters(column);
    Ranks clusters = units.stage().units();
    return new ClusterRows(
        units, sorted(Ranks.distinct(design.rowCount()).ofRow(), clusters), starts(clusters));
  }

  /** With the rows of each cluster in the order of their ranks. */
  public ClusterRows orderedBy(Ranks within) {
    return within.count() == 1
        ? this
        : new ClusterRows(units, sorted(sorted(rows, within), units.stage().units()), starts);
  }

  private static int[] starts(Ranks ranks) {
    int[] starts = new int[ranks.count() + 1];
    for (int rank : ranks.ofRow()) {
      starts[rank + 1]++;
    }
    for (int rank = 0; rank < ranks.count(); rank++) {
      starts[rank + 1] += starts[rank];
    }
    return starts;
  }

  /** A stable counting sort. */
  private static int[] sorted(int[] rows, Ranks ranks) {
    int[] next = starts(ranks);
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[next[ranks.ofRow()[row]]++] = row;
    }
    return sorted;
  }

  public int count() {
    return starts.length - 1;
  }

  public int[] clusterOfRow() {
    return units.stage().units().ofRow();
  }

  /** The row-wise values in cluster order. */
  public double[] gather(double[] rowValues) {
    double[] ordered = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      ordered[at] = rowValues[rows[at]];
    }
    return ordered;
  }

  /** Values in cluster order, back in the design's. */
  public double[] scatter(double[] ordered) {
    double[] rowValues = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      rowValues[rows[at]] = ordered[at];
    }
    return rowValues;
  }

  /** How often each cluster counts, from a resample's row multipliers. */
  public double[] multiplicities(double[] multipliers) {
    return Vectors.of(count(), cluster -> multipliers[rows[starts[cluster]]]);
  }

  /** The results of a task on consecutive ranges of clusters, in order. */
  public <T> List<T> mapRanges(Workers workers, Workers.RangeTask<T> task) {
    int ranges = Math.min(count(), Workers.rangeCount(rows.length));
    return workers.map(
        ranges,
        i ->
            task.apply(
                (int) ((long) count() * i / ranges), (int) ((long) count() * (i + 1) / ranges)));
  }

  /** A warning if the clusters are few, ending in the advice. */
  public static List<Note> fewClusters(IndependentUnits units, int coefficients, String advice) {
    return units.count() >= FEW
        ? List.of()
        : List.of(
            new Note(
                "few-clusters",
                "There are only "
                    + units.count()
                    + " clusters. With fewer than "
                    + FEW
                    + ", intervals tend to be too narrow"
                    + (units.count() > coefficients
                        ? advice
                        : ". So few are better a factor in the formula.")));
  }
}
