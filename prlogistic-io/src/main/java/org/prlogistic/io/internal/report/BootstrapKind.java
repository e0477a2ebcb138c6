package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.prlogistic.result.BootstrapLimits;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.Interval;
import org.prlogistic.result.Limits;

/** The kinds of bootstrap limits. */
public enum BootstrapKind {
  NORMAL("normal"),
  PERCENTILE("percentile"),
  BCA("BCa");

  private final String word;

  BootstrapKind(String word) {
    this.word = word;
  }

  /** The kind's name in a sentence. */
  public String word() {
    return word;
  }

  /** This kind's limits for an estimate; NaN if it was not bootstrapped. */
  public Limits of(Interval interval) {
    if (interval.bootstrap().isEmpty()) {
      return new Limits(Double.NaN, Double.NaN);
    }
    BootstrapLimits limits = interval.bootstrap().get();
    return switch (this) {
      case NORMAL -> limits.normal();
      case PERCENTILE -> limits.percentile();
      case BCA -> limits.bca();
    };
  }

  /**
   * The kind that fills every ratio's {@code lower} and {@code upper}, if they were bootstrapped.
   */
  public static Optional<BootstrapKind> chosen(Estimates estimates) {
    List<Interval> ratios = new ArrayList<>();
    for (Contrast contrast : estimates.contrasts()) {
      if (contrast.ratio().bootstrap().isPresent()) {
        ratios.add(contrast.ratio());
      }
    }
    if (ratios.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(PERCENTILE, NORMAL, BCA)
        .filter(
            kind ->
                ratios.stream().allMatch(r -> kind.of(r).equals(new Limits(r.lower(), r.upper()))))
        .findFirst();
  }
}
