package org.prlogistic.internal.standardise;

import java.util.function.Function;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.design.ModelMatrix;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.parallel.Workers;
import org.prlogistic.spi.MeanFunction;

/** A scenario as a matrix and weights: the sums that standardise it. */
public record Average(ModelMatrix matrix, double[] weights, boolean sampled) {
  private static final int BLOCK = 1024;

  private interface BlockStep {
    void accept(int from, int length, double[] eta, double[] blockWeights, int[] counted);
  }

  static Average of(Population population, Design design) {
    ModelMatrix matrix = design.matrixOf(population.frame());
    double[] weights = population.weights();
    if (!population.atMeans()) {
      return new Average(matrix, weights, population.sampled());
    }
    double[] sums = new double[matrix.columnCount()];
    matrix.addWeightedRows(sums, weights, 0, weights.length);
    return new Average(
        ModelMatrix.ofRow(Vectors.scaled(1 / Vectors.sum(weights), sums)), new double[] {1}, false);
  }

  /** The same scenario in a resample. A profile or an external population stays as it is. */
  public Average reweighted(double[] multipliers) {
    return sampled ? new Average(matrix, Vectors.product(weights, multipliers), true) : this;
  }

  /** Σ w μ(η) / Σ w. */
  public double prevalence(Predictions model, Workers workers) {
    return mean(
        1,
        model,
        workers,
        sums ->
            (from, length, eta, w, counted) ->
                sums[0] += weightedMeans(model.meanFunction(), eta, w, length, counted))[0];
  }

  /**
   * Its gradient by the natural parameters, Σ w μ′(η) x / Σ w, and after that the prevalence
   * itself.
   */
  double[] gradientAndPrevalence(Predictions model, Workers workers) {
    int size = model.beta().length;
    return mean(
        size + 1,
        model,
        workers,
        sums ->
            (from, length, eta, w, counted) -> {
              sums[size] += weightedMeans(model.meanFunction(), eta, w, length, counted);
              for (int j = matrix.columnCount(); j < size; j++) {
                for (int i = 0; i < length; i++) {
                  sums[j] +=
                      moves(eta[i], w[i])
                          ? w[i] * model.meanFunction().extraSlope(eta[i], j - matrix.columnCount())
                          : 0;
                }
              }
              for (int i = 0; i < length; i++) {
                w[i] = moves(eta[i], w[i]) ? w[i] * model.meanFunction().slope(eta[i]) : 0;
              }
              matrix.addWeightedRows(sums, w, from, length);
            });
  }

  /**
   * Adds factor × wᵢ (pᵢ − p̄) / Σ w to each row's value: its part in the prevalence as a covariate
   * pattern.
   */
  void addDeviations(
      double[] values, double factor, double prevalence, Predictions model, Workers workers) {
    double scale = factor / Vectors.sum(weights);
    mean(
        0,
        model,
        workers,
        sums ->
            (from, length, eta, w, counted) -> {
              for (int i = 0; i < length; i++) {
                values[from + i] +=
                    w[i] > 0 ? scale * w[i] * (model.meanFunction().mean(eta[i]) - prevalence) : 0;
              }
            });
  }

  private static boolean moves(double eta, double weight) {
    return weight > 0 && Double.isFinite(eta);
  }

  private static double weightedMeans(
      MeanFunction function, double[] eta, double[] weights, int length, int[] counted) {
    double sum = 0;
    int count = Vectors.positives(weights, 0, length, counted);
    for (int k = 0; k < count; k++) {
      sum += weights[counted[k]] * function.mean(eta[counted[k]]);
    }
    return sum;
  }

  /** Sums that a step gathers from every block, divided by the total weight. */
  private double[] mean(
      int size, Predictions model, Workers workers, Function<double[], BlockStep> stepInto) {
    double[] total = new double[size];
    for (double[] part :
        workers.mapRanges(
            weights.length,
            (from, to) -> {
              double[] sums = new double[size];
              BlockStep step = stepInto.apply(sums);
              double[] eta = new double[Math.min(BLOCK, to - from)];
              double[] blockWeights = new double[eta.length];
              int[] counted = new int[eta.length];
              for (int at = from; at < to; at += BLOCK) {
                int length = Math.min(BLOCK, to - at);
                System.arraycopy(weights, at, blockWeights, 0, length);
                model.linearPredictors(matrix, at, length, blockWeights, eta);
                step.accept(at, length, eta, blockWeights, counted);
              }
              return sums;
            })) {
      Vectors.addScaled(total, 1, part);
    }
    double weight = Vectors.sum(weights);
    return Vectors.of(size, j -> total[j] / weight);
  }
}
