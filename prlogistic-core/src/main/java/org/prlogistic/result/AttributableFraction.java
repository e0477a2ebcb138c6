package org.prlogistic.result;

/**
 * The population attributable fraction: 1 − prevalence(all at the reference) / prevalence(as
 * observed).
 *
 * @param variable the exposure
 * @param reference the level that everyone is set to
 * @param fraction the fraction; negative when the observed levels are protective
 */
public record AttributableFraction(String variable, String reference, Interval fraction) {}
