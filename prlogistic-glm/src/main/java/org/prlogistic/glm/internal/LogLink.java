package org.prlogistic.glm.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.prlogistic.internal.fit.Likelihood;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.Note;

/**
 * The log-binomial likelihood, y η + (1 − y) log(1 − exp(η)), for η below 0.
 *
 * @param flipped the share of each person that is given the opposite outcome, as the copy method
 *     does
 * @param barrier the weight of log(−η), which keeps a search inside the constraint
 */
public record LogLink(double flipped, double barrier) implements Likelihood {
  static final LogLink EXACT = new LogLink(0, 0);

  @Override
  public void evaluate(double eta, double outcome, Point point) {
    double y = outcome + flipped * (1 - 2 * outcome);
    double complement = -Math.expm1(eta);
    double odds = Math.exp(eta) / complement;
    point.value =
        eta < 0
            ? y * eta + (1 - y) * Math.log(complement) + barrier * Math.log(-eta)
            : Double.NEGATIVE_INFINITY;
    point.score = y - (1 - y) * odds + barrier / eta;
    point.curvature = (1 - y) * odds / complement + barrier / (eta * eta);
  }

  @Override
  public double link(double mean) {
    return Math.log(mean);
  }

  @Override
  public Optional<DoubleUnaryOperator> expectedCurvature() {
    return Optional.of(eta -> 1 / Math.expm1(-eta));
  }

  @Override
  public boolean eventsCanDiverge() {
    return false;
  }

  /** A note if a Poisson fit predicts a prevalence above 1 for anyone. */
  public static List<Note> fittedAboveOne(Regression poisson) {
    double[] eta = poisson.design().times(poisson.theta());
    double[] weights = poisson.support().weights();
    long people =
        (long)
            IntStream.range(0, eta.length)
                .filter(i -> eta[i] > 1e-8)
                .mapToDouble(i -> weights[i])
                .sum();
    return people == 0
        ? List.of()
        : List.of(
            new Note(
                "fitted-above-one",
                "The Poisson model predicts a prevalence above 1 for "
                    + Words.count(people, "observation")
                    + ", up to "
                    + Numerals.rounded(Math.exp(largest(eta, weights)), 3)
                    + ". A constant ratio does not fit these data well: prefer the logistic model's"
                    + " marginal ratio."));
  }

  /** The largest η among the rows that count. */
  static double largest(double[] eta, double[] weights) {
    return IntStream.range(0, eta.length)
        .filter(i -> weights[i] > 0)
        .mapToDouble(i -> eta[i])
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
