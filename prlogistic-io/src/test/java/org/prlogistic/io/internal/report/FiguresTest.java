package org.prlogistic.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prlogistic.result.Interval;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RATIO   | 1.8686    | 1.2       | 2.905     | 1.87 (1.20, 2.91)
          RATIO   | 1.003     | 0.9991    | 1.0069    | 1.0030 (0.9991, 1.0069)
          RATIO   | 1.0000021 | 1.0000011 | 1.0000031 | 1.0000021 (1.0000011, 1.0000031)
          RATIO   | 1.6       | 1.004     | 2.55      | 1.60 (1.004, 2.55)
          RATIO   | 0.03      | 0.00041   | 2.2       | 0.030 (0.00041, 2.20)
          RATIO   | 40        | 9.96e-7   | 1e6       | 40.00 (1.0e-6, 1.0e6)
          RATIO   | 40        | 0.5       | 3210.4    | 40.00 (0.50, 3210)
          RATIO   | 1         | 1         | 1         | 1.00 (1.00, 1.00)
          RATIO   | 4         | 0         | Infinity  | 4.00 (0.00, unbounded)
          RATIO   | 1.003     | NaN       | NaN       | 1.0030 (no interval)
          PERCENT | 0.0002    | 0.00008   | 0.0005    | 0.020% (0.0080%, 0.050%)
          PERCENT | 0.99      | 0.9       | 0.9998    | 99.0% (90.0%, 99.98%)
          POINTS  | 0.1       | -0.0003   | 0.2003    | 10.0 (-0.03, 20.0)
          POINTS  | -0.0027   | -0.0055   | 0.0001    | -0.27 (-0.55, 0.01)
          POINTS  | 0         | -1e-17    | 1e-17     | 0.0 (0.0, 0.0)
          POINTS  | 3.1e-9    | 1.2e-9    | 5e-9      | 3.1e-7 (1.2e-7, 5.0e-7)
          """)
  void keepsTheDigitsThatMatter(
      Figures style, double estimate, double lower, double upper, String shown) {
    Interval interval = Interval.of(estimate, lower, upper);
    assertThat(style.estimate(interval) + " " + style.limits(interval)).isEqualTo(shown);
  }

  @Property(seed = "7", tries = 300)
  void aRatioReadsBackWithinFivePerCent(
      @ForAll @DoubleRange(min = -30, max = 30) @Scale(4) double log) {
    double ratio = Math.exp(log);
    String shown = Figures.RATIO.estimate(Interval.of(ratio, ratio / 2, ratio * 2));
    assertThat(Double.parseDouble(shown)).isCloseTo(ratio, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({
    "0.0004, <0.001",
    "0.0481, 0.048",
    "0.04996, 0.04996",
    "0.0503, 0.0503",
    "0.05, 0.050",
    "0.314, 0.31",
    "NaN, –"
  })
  void roundsAPValueWithoutHidingItsSideOfFivePerCent(double p, String shown) {
    assertThat(Figures.pValue(p)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.95, 95%", "0.57, 57%", "0.999, 99.9%"})
  void namesTheConfidenceLevel(double level, String shown) {
    assertThat(Figures.confidence(level)).isEqualTo(shown);
  }
}
