package org.prlogistic.result;

/**
 * A regression coefficient, in the units of the data.
 *
 * @param term the design column, named as R names it: {@code smokeSmoker:age}
 * @param estimate the coefficient; not finite under separation
 * @param standardError its standard error
 */
public record Coefficient(String term, double estimate, double standardError) {}
