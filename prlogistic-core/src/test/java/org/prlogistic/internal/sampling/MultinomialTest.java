package org.prlogistic.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultinomialTest {
  /** A count has mean np and variance np(1 − p), whether drawn person by person or in bulk. */
  @ParameterizedTest
  @ValueSource(longs = {1, 100, 1_000_000})
  void countsHaveBinomialMoments(long scale) {
    double[] copies = {2.0 * scale, 0, 5.0 * scale, 3.0 * scale};
    Multinomial multinomial = new Multinomial(copies);
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> draws =
        Stream.generate(() -> multinomial.draw(10 * scale, random)).limit(4000).toList();
    assertThat(draws).allMatch(draw -> Arrays.stream(draw).sum() == 10.0 * scale && draw[1] == 0);
    for (int item : new int[] {0, 2, 3}) {
      double error = Math.sqrt(copies[item] * (1 - copies[item] / (10.0 * scale)));
      double[] z =
          draws.stream().mapToDouble(draw -> (draw[item] - copies[item]) / error).toArray();
      assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.06));
      assertThat(Arrays.stream(z).map(v -> v * v).average().orElseThrow())
          .isCloseTo(1, within(0.08));
    }
  }
}
