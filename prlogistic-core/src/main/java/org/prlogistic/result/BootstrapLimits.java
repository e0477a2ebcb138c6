package org.prlogistic.result;

/**
 * The three kinds of limits from one set of bootstrap replicates.
 *
 * @param normal the estimate ± a quantile × the replicates' standard deviation, on the measure's
 *     scale
 * @param percentile quantiles of the replicates
 * @param bca quantiles corrected for bias and skewness
 */
public record BootstrapLimits(Limits normal, Limits percentile, Limits bca) {}
