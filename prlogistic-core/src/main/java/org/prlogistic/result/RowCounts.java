package org.prlogistic.result;

/**
 * What became of the table's rows; with imputations, of the first one's.
 *
 * @param used rows in the fit
 * @param dropped rows left out for a missing value
 * @param excluded rows outside the subset or the survey's domain
 * @param people the observations that the used rows stand for: more than the rows, when they carry
 *     counts
 * @param events how many of those had the outcome
 */
public record RowCounts(int used, int dropped, int excluded, long people, long events) {}
