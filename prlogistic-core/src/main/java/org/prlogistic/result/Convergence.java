package org.prlogistic.result;

/**
 * How an iterative fit ended. One that has not converged is refused and gives no result.
 *
 * @param iterations the steps taken
 * @param lastStep the largest change that one more step would make to a parameter, on scaled
 *     columns
 */
public record Convergence(int iterations, double lastStep) {}
