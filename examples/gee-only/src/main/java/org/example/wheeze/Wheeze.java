package org.example.wheeze;

import org.prlogistic.PrLogistic;
import org.prlogistic.Standardisation;
import org.prlogistic.gee.Gee;
import org.prlogistic.result.Interval;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.table.Table;

/** An application that depends on the GEE backend alone. */
public final class Wheeze {
  /** Made-up children, each seen twice. */
  static final Table VISITS =
      Table.builder()
          .numbers("child", 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8)
          .numbers("smoke", 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0)
          .numbers("wheeze", 1, 1, 1, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0)
          .build();

  private Wheeze() {}

  /** The prevalence ratio of wheeze for a mother who smokes. */
  public static Interval ratio(PrLogistic pr) {
    ModelFit fit = pr.fit("wheeze ~ smoke", VISITS, Gee.clusteredBy("child"));
    return pr.estimate(fit, Standardisation.marginal()).contrast("smoke").ratio();
  }
}
