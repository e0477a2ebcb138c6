package org.prlogistic.io.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.prlogistic.result.Interval;

class LogAxisTest {
  @Property(seed = "11", tries = 500)
  void holdsOneAndEveryOrdinaryIntervalWithLabelsApart(
      @ForAll @DoubleRange(min = -3, max = 3) @Scale(3) double centre,
      @ForAll @DoubleRange(min = -9, max = 0.3) @Scale(3) double magnitude) {
    double unit = Math.pow(10, magnitude);
    Interval ratio =
        Interval.of(
            Math.exp(centre * unit), Math.exp((centre - 1) * unit), Math.exp((centre + 1) * unit));
    LogAxis axis = LogAxis.covering(List.of(ratio));
    assertThat(axis.low()).isPositive().isLessThan(Math.min(1, ratio.lower()));
    assertThat(axis.high()).isGreaterThan(Math.max(1, ratio.upper()));
    assertThat(axis.labelled()).isSorted().contains(1.0).hasSizeGreaterThan(1);
    for (int i = 1; i < axis.labelled().size(); i++) {
      double left = axis.labelled().get(i - 1);
      double right = axis.labelled().get(i);
      assertThat(axis.position(right) - axis.position(left))
          .isGreaterThan(Typeface.SMALL.width(LogAxis.label(left) + LogAxis.label(right)) / 2);
    }
  }

  @Test
  void placesEqualRatiosEquallyFarApart() {
    LogAxis axis = LogAxis.covering(List.of(Interval.of(1, 0.4, 2.5)));
    assertThat(axis.position(2) - axis.position(1))
        .isPositive()
        .isCloseTo(axis.position(1) - axis.position(0.5), within(1e-9));
  }

  @Test
  void leavesOffAVeryWideInterval() {
    LogAxis axis = LogAxis.covering(List.of(Interval.of(2, 1.5, 2.7), Interval.of(1.5, 1e-9, 1e9)));
    assertThat(axis.low()).isGreaterThanOrEqualTo(0.1);
    assertThat(axis.high()).isLessThanOrEqualTo(10);
  }

  @Test
  void surroundsOneWhenThereIsNothingToShow() {
    LogAxis axis = LogAxis.covering(List.of(Interval.of(Double.NaN, Double.NaN, Double.NaN)));
    assertThat(List.of(axis.low(), axis.high())).containsExactly(0.5, 2.0);
  }
}
