package org.prlogistic.spi;

import org.prlogistic.message.InputException;

/** Fits the same model under new weights. It is called from several threads at once. */
@FunctionalInterface
public interface Refitter {
  /**
   * Refits with each row's weight multiplied. The rows of a cluster share one multiplier, and a
   * cluster whose multiplier is 2 counts as two clusters.
   *
   * @throws InputException if this resample has no solution; it is counted and reported
   */
  Solution refit(double[] multipliers);
}
