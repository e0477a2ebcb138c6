package org.prlogistic.mixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prlogistic.internal.numeric.Distributions;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.spi.Link;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** The likelihood and its derivatives, against numerical differentiation and integration. */
class LikelihoodTest {
  private static final int CLUSTERS = 12;
  private static final int SIZE = 5;
  private static final Table DATA = Clustered.table(CLUSTERS, SIZE, 1.5, 1);

  @Property(tries = 60, seed = "1")
  void theGradientIsTheNumericalOne(
      @ForAll @IntRange(min = 1, max = 9) int points,
      @ForAll @DoubleRange(min = -4, max = 2) double intercept,
      @ForAll @DoubleRange(min = -6, max = 6) double sigma) {
    var likelihood =
        Clustered.likelihood(Clustered.model(DATA, points), Vectors.of(CLUSTERS, c -> c % 3));
    double[] theta = {intercept, 0.4, -0.3, sigma};
    assertThat(likelihood.apply(theta).gradient())
        .containsExactly(
            Clustered.gradient(at -> likelihood.apply(at).value(), theta), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1e-10", "1, 0.1, 1e-3", "15, 0.8, 1e-8", "40, 2, 1e-7", "100, 4, 1e-6"})
  void quadratureAgreesWithBruteForce(int points, double sigma, double tolerance) {
    RandomIntercept model = Clustered.model(DATA, points);
    double[] theta = {-0.5, 0.4, -0.3, sigma};
    double[] eta = model.design().times(theta);
    double[] y = model.design().outcomes();
    Column id = model.design().column("id");
    double expected =
        IntStream.range(0, CLUSTERS)
            .mapToDouble(
                c ->
                    Math.log(
                        normalMean(
                            v ->
                                IntStream.range(0, y.length)
                                    .filter(i -> id.number(i) == c)
                                    .mapToDouble(
                                        i -> Link.LOGIT.mean((2 * y[i] - 1) * (eta[i] + sigma * v)))
                                    .reduce(1, (a, b) -> a * b))))
            .sum();
    assertThat(Clustered.likelihood(model, Vectors.filled(CLUSTERS, 1)).apply(theta).value())
        .isCloseTo(expected, within(tolerance));
  }

  @Property(tries = 40, seed = "2")
  void theAveragedMeanAndItsSlopesAgreeWithBruteForce(
      @ForAll @DoubleRange(min = -12, max = 12) double eta,
      @ForAll @DoubleRange(min = -20, max = 20) double sigma) {
    AveragedLogit averaged = new AveragedLogit(sigma);
    assertThat(averaged.mean(eta))
        .isCloseTo(normalMean(v -> Link.LOGIT.mean(eta + sigma * v)), withinPercentage(1e-7));
    assertThat(new double[] {averaged.slope(eta), averaged.extraSlope(eta, 0)})
        .containsExactly(
            Clustered.gradient(
                at -> new AveragedLogit(at[1]).mean(at[0]), new double[] {eta, sigma}),
            within(1e-8));
  }

  /** The mean of a function of a standard normal, as a Riemann sum. */
  private static double normalMean(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(-2400, 2400)
        .mapToDouble(
            k -> 0.005 * Distributions.normalDensity(0.005 * k) * function.applyAsDouble(0.005 * k))
        .sum();
  }
}
