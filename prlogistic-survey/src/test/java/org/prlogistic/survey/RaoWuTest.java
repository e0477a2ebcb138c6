package org.prlogistic.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.SamplingUnits;

/** For a total, the rescaling bootstrap's variance is the design's (Rao and Wu 1988, JASA 83). */
class RaoWuTest {
  private static final int DRAWS = 20_000;

  static Stream<Arguments> designs() {
    Survey stages = Sample.CLUSTERS.psu("p", "s", "e").fpc("N1", "N2", "N3");
    return Stream.of(
        Arguments.of(Sample.CLUSTERS, "h > 0"),
        Arguments.of(Sample.CLUSTERS.fpc("N1"), "h > 0"),
        Arguments.of(Survey.design().strata("h").fpc("N0"), "h > 0"),
        Arguments.of(stages.psu("p", "s").fpc("N1", "N2"), "h > 0"),
        Arguments.of(stages, "h > 0"),
        Arguments.of(stages, "h == 2 | h == 4"),
        Arguments.of(Sample.CLUSTERS.lonelyPsu(Survey.LonelyPsu.ADJUST), "h > 1 | p == 1"),
        Arguments.of(stages.lonelyPsu(Survey.LonelyPsu.CERTAINTY), "h > 1 | p == 1"));
  }

  /** The Monte Carlo error of the variance is about 1%. */
  @ParameterizedTest
  @MethodSource("designs")
  void aTotalVariesAsTheDesignSays(Survey design, String file) {
    ModelFit fit = Sample.fit(Sample.MODEL.subset("h < 4 | p > 1"), Sample.file(file), design);
    double[] y = fit.design().outcomes();
    double[] values = Vectors.product(fit.weights(), Vectors.of(y.length, row -> y[row] - 0.4));
    SamplingUnits units = fit.units();
    RandomGenerator random = new SplittableRandom(1);
    double total = Vectors.sum(values);
    double[] errors =
        Vectors.of(DRAWS, draw -> Vectors.dot(units.resample(random), values) - total);
    double variance = units.covarianceOfTotals(List.of(values))[0][0];
    assertThat(Vectors.dot(errors, errors) / DRAWS).isCloseTo(variance, withinPercentage(4));
    assertThat(Vectors.sum(errors) / Math.sqrt(DRAWS * variance)).isCloseTo(0, within(4.0));
    assertThat(Arrays.stream(units.resample(random)).min().orElseThrow()).isNotNegative();
  }
}
