package org.prlogistic.result;

/**
 * A contrast in one subgroup against the same contrast in the first subgroup.
 *
 * @param variable the exposure
 * @param level the exposure's compared value
 * @param subgroup the subgroup
 * @param referenceSubgroup the first subgroup
 * @param ratioOfRatios the subgroup's prevalence ratio over the first's
 * @param differenceOfDifferences the subgroup's prevalence difference less the first's
 */
public record Modification(
    String variable,
    String level,
    String subgroup,
    String referenceSubgroup,
    Interval ratioOfRatios,
    Interval differenceOfDifferences) {}
