package org.prlogistic.internal.standardise;

import java.util.function.Function;

/**
 * A population with its settings. It is made for each imputation's fit, and compared by identity.
 */
public final class Scenario {
  private final String description;
  private final Function<Populations, Population> population;

  /** {@code description} names it in messages: {@code smoke = Smoker}. */
  public Scenario(String description, Function<Populations, Population> population) {
    this.description = description;
    this.population = population;
  }

  public String description() {
    return description;
  }

  Population in(Populations populations) {
    return population.apply(populations);
  }
}
