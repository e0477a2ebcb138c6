package org.prlogistic.result;

import java.util.List;

/**
 * The joint effect of two binary exposures.
 *
 * @param first the first exposure
 * @param second the second exposure
 * @param cells the standardised prevalences p₁₁, p₁₀, p₀₁ and p₀₀, in that order
 * @param reri the relative excess risk due to interaction, (p₁₁ − p₁₀ − p₀₁ + p₀₀) / p₀₀
 * @param ratioOfRatios p₁₁ p₀₀ / (p₁₀ p₀₁)
 */
public record Interaction(
    String first, String second, List<Cell> cells, Interval reri, Interval ratioOfRatios) {
  /** Copies the list. */
  public Interaction {
    cells = List.copyOf(cells);
  }

  /**
   * The prevalence with both exposures set.
   *
   * @param firstLevel the first exposure's level
   * @param secondLevel the second exposure's level
   * @param prevalence the standardised prevalence
   */
  public record Cell(String firstLevel, String secondLevel, Interval prevalence) {}
}
