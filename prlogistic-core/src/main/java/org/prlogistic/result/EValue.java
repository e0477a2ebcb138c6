package org.prlogistic.result;

/**
 * How strongly an unmeasured confounder would have to be tied to both exposure and outcome to
 * explain a ratio away: {@code r + √(r(r − 1))}, with r the ratio or its inverse, whichever is
 * above 1.
 *
 * @param estimate the E-value of the ratio
 * @param limit the E-value of the limit nearer 1; 1 when the interval holds 1
 */
public record EValue(double estimate, double limit) {}
