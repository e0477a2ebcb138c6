package org.prlogistic.spi;

/**
 * Resamples that come with the data. The variance is scale × Σ (replicate − full-sample estimate)².
 */
public interface ReplicateWeights {
  /** The number of replicates. */
  int count();

  /** The factor before the sum of squares. */
  double scale();

  /** The factor by which a replicate, counted from 0, multiplies each design row's weight. */
  double[] multipliers(int replicate);
}
