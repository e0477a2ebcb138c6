package org.prlogistic.cli;

import java.util.List;
import org.prlogistic.Intervals;

/** The flags that say how intervals are made. */
final class IntervalFlags {
  static final Flag LEVEL = Flag.of("level", "X", "The confidence level (default: 0.95).");

  private static final Flag CI =
      Flag.of(
          "ci",
          "delta|unconditional|bootstrap",
          "The method (default: delta). The last two also count the sampling of covariates.");
  private static final Flag DF =
      Flag.of("df", "N", "Degrees of freedom for t quantiles, or inf (default: the backend's).");
  private static final Flag REPLICATES =
      Flag.of("replicates", "N", "Bootstrap replicates (default: 999).");
  private static final Flag SEED =
      Flag.of("seed", "N", "The bootstrap's seed (default: drawn and reported).");
  private static final Flag LIMITS =
      Flag.of(
          "bootstrap-interval",
          "normal|percentile|bca",
          "The bootstrap's main limits (default: percentile).");

  static final List<Flag> FLAGS = List.of(CI, LEVEL, DF, REPLICATES, SEED, LIMITS, Session.THREADS);

  private IntervalFlags() {}

  static Intervals intervals(Arguments arguments) {
    Intervals intervals =
        switch (arguments.choice(CI).orElse("delta")) {
          case "unconditional" -> Intervals.unconditional();
          case "bootstrap" -> Intervals.bootstrap();
          default -> Intervals.delta();
        };
    intervals = arguments.number(LEVEL).map(intervals::level).orElse(intervals);
    intervals =
        arguments
            .text(DF)
            .map(
                text ->
                    text.equalsIgnoreCase("inf")
                        ? Double.POSITIVE_INFINITY
                        : Arguments.number(DF, text))
            .map(intervals::degreesOfFreedom)
            .orElse(intervals);
    intervals = arguments.count(REPLICATES).map(intervals::replicates).orElse(intervals);
    intervals = arguments.whole(SEED).map(intervals::seed).orElse(intervals);
    return switch (arguments.choice(LIMITS).orElse("")) {
      case "normal" -> intervals.normalLimits();
      case "percentile" -> intervals.percentileLimits();
      case "bca" -> intervals.bcaLimits();
      default -> intervals;
    };
  }
}
