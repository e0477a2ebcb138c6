package org.prlogistic.io.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Interval;
import org.prlogistic.result.Limits;

/**
 * Numbers rounded for people. Decimals grow until an interval's width shows two digits, and a
 * number is not rounded onto a landmark, such as a ratio of 1, that it merely lies near.
 */
public enum Figures {
  /** Ratios, with at least two decimals. */
  RATIO(1, 2, 1),
  /** Ratios with at least three decimals, to tell methods apart. */
  FINE_RATIO(1, 3, 1),
  /** Signed numbers, with at least two decimals. */
  SIGNED(1, 2, 0),
  /** Differences of proportions, in percentage points. */
  POINTS(100, 1, 0),
  /** Proportions, in per cent. */
  PERCENT(100, 1, 100);

  /** What stands for a number that does not exist. */
  public static final String ABSENT = "–";

  private static final int MOST_DECIMALS = 12;

  private final int multiplier;
  private final int leastDecimals;
  private final int landmark;

  Figures(int multiplier, int leastDecimals, int landmark) {
    this.multiplier = multiplier;
    this.leastDecimals = leastDecimals;
    this.landmark = landmark;
  }

  /** A number on its own. */
  public String of(double value) {
    return format(value, decimalsFor(value * multiplier - landmark));
  }

  /** The estimate, with as many decimals as its limits. */
  public String estimate(Interval interval) {
    return beside(interval, interval.estimate());
  }

  /** A number to compare with the interval's estimate, with the same decimals. */
  String beside(Interval interval, double value) {
    return format(value, decimals(interval));
  }

  /** {@code (1.20, 2.91)}. */
  public String limits(Interval interval) {
    return limits(interval, new Limits(interval.lower(), interval.upper()));
  }

  /** Other limits for the same estimate, with the same decimals. */
  public String limits(Interval interval, Limits limits) {
    if (Double.isNaN(limits.lower()) && Double.isNaN(limits.upper())) {
      return "(no interval)";
    }
    int decimals = decimals(interval);
    return "(" + format(limits.lower(), decimals) + ", " + format(limits.upper(), decimals) + ")";
  }

  /** {@code 1.87 (95% CI 1.20 to 2.91)}, for a sentence. */
  String phrase(Interval interval, double level) {
    if (Double.isNaN(interval.estimate())) {
      return "not estimable";
    }
    int decimals = decimals(interval);
    String limits =
        interval.hasLimits()
            ? confidence(level)
                + " CI "
                + format(interval.lower(), decimals)
                + " to "
                + format(interval.upper(), decimals)
            : "no interval";
    return estimate(interval) + " (" + limits + ")";
  }

  /** {@code 44.1% vs 23.6%}, with up to three decimals where that tells them apart. */
  public static String prevalences(Contrast contrast) {
    double first = contrast.prevalence().estimate();
    double second = contrast.referencePrevalence().estimate();
    double gap = 100 * Math.abs(first - second);
    int decimals = Math.min(3, Math.max(1, PERCENT.decimalsFor(gap) - 1));
    return Labels.versus(PERCENT.format(first, decimals), PERCENT.format(second, decimals));
  }

  /** {@code 95%}, {@code 99.9%}. */
  public static String confidence(double level) {
    return Numerals.rounded(100 * level, 12) + "%";
  }

  /** {@code 0.31}, {@code 0.048}, {@code <0.001}. */
  static String pValue(double p) {
    if (Double.isNaN(p)) {
      return ABSENT;
    }
    return p < 0.001 ? "<0.001" : roundBeside(0.05, p, p < 0.1 ? 3 : 2);
  }

  /** {@code p = 0.31}, {@code p < 0.001}. */
  public static String pEquals(double p) {
    return p < 0.001 ? "p < 0.001" : Double.isNaN(p) ? "no p-value" : "p = " + pValue(p);
  }

  /** Three significant digits. */
  static String brief(double value) {
    return Double.isFinite(value) ? Numerals.rounded(value, 3) : SIGNED.of(value);
  }

  private int decimals(Interval interval) {
    double width = (interval.upper() - interval.lower()) * multiplier;
    return decimalsFor(
        Double.isFinite(width) && width > 0 ? width : interval.estimate() * multiplier - landmark);
  }

  /** The decimals that show two digits of a gap. A gap beyond them all is rounding error. */
  private int decimalsFor(double gap) {
    double needed = 1 - Math.floor(Math.log10(Math.abs(gap)));
    return needed > leastDecimals && needed <= MOST_DECIMALS ? (int) needed : leastDecimals;
  }

  private String format(double value, int decimals) {
    double scaled = value * multiplier;
    if (!Double.isFinite(scaled)) {
      return Double.isNaN(scaled) ? ABSENT : "unbounded";
    }
    return digits(scaled, decimals) + (this == PERCENT ? "%" : "");
  }

  private String digits(double value, int decimals) {
    double size = Math.abs(value);
    // Zero is an ordinary value for a difference, but the far end of the scale for the rest.
    boolean relative = landmark != 0;
    if (size >= 1e6 || (size > 0 && size < 1e-4 && (relative || decimals > 5))) {
      return scientific(value);
    }
    int shown = size >= 1000 && decimals == leastDecimals ? 0 : decimals;
    if (relative) {
      shown = Math.max(shown, size < 1 ? decimalsFor(size) : 0);
    }
    return roundBeside(landmark, value, shown);
  }

  /** Up to two more decimals are added where they keep the value off the landmark. */
  private static String roundBeside(double landmark, double value, int decimals) {
    for (int more = decimals; more <= decimals + 2; more++) {
      BigDecimal rounded = round(value, more);
      if (rounded.doubleValue() != landmark) {
        return rounded.toPlainString();
      }
    }
    return round(value, decimals).toPlainString();
  }

  private static String scientific(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).setScale(1, RoundingMode.HALF_UP) + "e" + exponent;
  }

  private static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}
