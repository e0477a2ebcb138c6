package org.prlogistic.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interval;

/** Assertions on whole results. */
public final class Agreement {
  private Agreement() {}

  /** Every interval in a result, in a fixed order. */
  public static List<Interval> intervals(Estimates estimates) {
    List<Interval> all = new ArrayList<>();
    estimates
        .contrasts()
        .forEach(
            row ->
                all.addAll(
                    List.of(
                        row.prevalence(),
                        row.referencePrevalence(),
                        row.ratio(),
                        row.difference())));
    estimates
        .modification()
        .forEach(row -> all.addAll(List.of(row.ratioOfRatios(), row.differenceOfDifferences())));
    estimates.attributableFractions().forEach(row -> all.add(row.fraction()));
    estimates
        .interaction()
        .ifPresent(joint -> all.addAll(List.of(joint.reri(), joint.ratioOfRatios())));
    return all;
  }

  /** Asserts that two results have the same estimates and limits, within an absolute tolerance. */
  public static void assertSame(Estimates actual, Estimates expected, double tolerance) {
    assertThat(numbers(actual))
        .isNotEmpty()
        .doesNotContain(Double.NaN)
        .containsExactly(numbers(expected), within(tolerance));
  }

  /** Half the width of a ratio's interval on the log scale. */
  public static double logMargin(Interval ratio) {
    return Math.log(ratio.upper() / ratio.lower()) / 2;
  }

  private static double[] numbers(Estimates estimates) {
    return intervals(estimates).stream()
        .flatMapToDouble(
            interval -> DoubleStream.of(interval.estimate(), interval.lower(), interval.upper()))
        .toArray();
  }
}
