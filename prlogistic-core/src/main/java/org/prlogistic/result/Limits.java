package org.prlogistic.result;

/**
 * The two ends of a confidence interval; both NaN when it cannot be had.
 *
 * @param lower the lower limit
 * @param upper the upper limit
 */
public record Limits(double lower, double upper) {}
