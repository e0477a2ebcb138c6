package org.prlogistic.result;

/**
 * The joint Wald test that a contrast's ratio is the same in every subgroup.
 *
 * @param variable the exposure
 * @param level the exposure's compared value
 * @param statistic F: the Wald chi-square over its degrees of freedom
 * @param degreesOfFreedom the number of subgroups less one
 * @param denominatorDegreesOfFreedom infinite for the chi-square test
 * @param p the p-value
 */
public record HomogeneityTest(
    String variable,
    String level,
    double statistic,
    int degreesOfFreedom,
    double denominatorDegreesOfFreedom,
    double p) {}
