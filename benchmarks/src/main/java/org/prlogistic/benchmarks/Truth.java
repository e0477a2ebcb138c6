package org.prlogistic.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.prlogistic.internal.numeric.Distributions;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.spi.Link;
import org.prlogistic.table.Table;

/**
 * A known model: logit P(y) = intercept + effect x + slope z + sd u, with z and each cluster's u
 * standard normal, and logit P(x) = confounding z.
 */
record Truth(double intercept, double effect, double slope, double confounding, double sd) {
  private static final int JACKKNIFE_GROUPS = 60;

  /** The population's prevalence with everyone at x, for a linear predictor of this spread. */
  double prevalence(int x, double spread) {
    return IntStream.rangeClosed(-200, 200)
        .mapToDouble(k -> k * 0.05)
        .map(
            t ->
                0.05
                    * Distributions.normalDensity(t)
                    * Link.LOGIT.mean(intercept + effect * x + spread * t))
        .sum();
  }

  /**
   * Clusters of equal size, of which the first so many are exposed; with none, each person's
   * exposure is drawn.
   */
  Table sample(int clusters, int size, int exposedClusters, RandomGenerator random) {
    double[][] rows = new double[clusters * size][];
    for (int c = 0; c < clusters; c++) {
      double u = random.nextGaussian();
      for (int i = 0; i < size; i++) {
        rows[c * size + i] =
            person(c, i, u, exposedClusters == 0 ? -1 : c < exposedClusters ? 1 : 0, random);
      }
    }
    return table(List.of(rows)).build();
  }

  /**
   * Two PSUs in each of 30 strata, whose people are kept with a chance that depends on outcome and
   * exposure together, so that an unweighted analysis is biased. With jackknife weights rw0 to
   * rw59.
   */
  Table informativeSurvey(RandomGenerator random) {
    List<double[]> rows = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int psu = 0; psu < JACKKNIFE_GROUPS; psu++) {
      double u = random.nextGaussian();
      for (int i = 0; i < 120; i++) {
        double[] person = person(psu, i, u, -1, random);
        double chance = 0.2 + 0.1 * person[0] + 0.3 * person[0] * person[1];
        if (random.nextDouble() < chance) {
          rows.add(person);
          weights.add(1 / chance);
        }
      }
    }
    Table.Builder table =
        table(rows)
            .numbers("w", Vectors.of(rows.size(), weights::get))
            .numbers("stratum", Vectors.of(rows.size(), i -> Math.floor(rows.get(i)[3] / 2)));
    IntStream.range(0, JACKKNIFE_GROUPS)
        .forEach(
            r ->
                table.numbers(
                    "rw" + r,
                    Vectors.of(
                        rows.size(),
                        i ->
                            rows.get(i)[3] == r
                                ? 0
                                : weights.get(i) * JACKKNIFE_GROUPS / (JACKKNIFE_GROUPS - 1))));
    return table.build();
  }

  private double[] person(int cluster, int wave, double u, int exposure, RandomGenerator random) {
    double z = random.nextGaussian();
    int x =
        exposure >= 0 ? exposure : random.nextDouble() < Link.LOGIT.mean(confounding * z) ? 1 : 0;
    return new double[] {
      random.nextDouble() < Link.LOGIT.mean(intercept + effect * x + slope * z + sd * u) ? 1 : 0,
      x,
      z,
      cluster,
      wave
    };
  }

  private static Table.Builder table(List<double[]> rows) {
    Table.Builder table = Table.builder();
    List<String> names = List.of("y", "x", "z", "id", "wave");
    IntStream.range(0, names.size())
        .forEach(j -> table.numbers(names.get(j), Vectors.of(rows.size(), i -> rows.get(i)[j])));
    return table;
  }
}
