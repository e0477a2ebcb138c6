package org.prlogistic.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.prlogistic.internal.numeric.Vectors;

/** Draws with replacement from items that each occur a whole number of times. */
public final class Multinomial {
  /** Up to this many copies an item, drawing one by one beats a binomial draw for each item. */
  private static final int DIRECT = 16;

  private final double[] copies;
  private final double total;

  /** The item behind each copy; empty when there are too many to list. */
  private final int[] itemOfCopy;

  public Multinomial(double[] copies) {
    this.copies = copies;
    total = Vectors.sum(copies);
    itemOfCopy = new int[total <= Math.min(1e8, (double) DIRECT * copies.length) ? (int) total : 0];
    for (int item = 0, at = 0; at < itemOfCopy.length; item++) {
      Arrays.fill(itemOfCopy, at, at + (int) copies[item], item);
      at += (int) copies[item];
    }
  }

  /** How often each item came up. */
  public double[] draw(long draws, RandomGenerator random) {
    double[] counts = new double[copies.length];
    if (itemOfCopy.length > 0) {
      for (int i = 0; i < (int) draws; i++) {
        counts[itemOfCopy[random.nextInt(itemOfCopy.length)]]++;
      }
      return counts;
    }
    double drawsLeft = (double) draws;
    double copiesLeft = total;
    for (int item = 0; item < copies.length && drawsLeft > 0; item++) {
      counts[item] = binomial(drawsLeft, copies[item] / copiesLeft, random);
      drawsLeft -= counts[item];
      copiesLeft -= copies[item];
    }
    return counts;
  }

  /** Inversion that works outwards from the mode, in about one standard deviation of steps. */
  private static double binomial(double n, double p, RandomGenerator random) {
    if (p <= 0 || p >= 1) {
      return n * p;
    }
    double odds = p / (1 - p);
    double mode = Math.min(n, Math.floor((n + 1) * p));
    double peak =
        Math.exp(
            LogGamma.value(n + 1)
                - LogGamma.value(mode + 1)
                - LogGamma.value(n - mode + 1)
                + mode * Math.log(p)
                + (n - mode) * Math.log1p(-p));
    double left = random.nextDouble() - peak;
    double above = peak;
    double below = peak;
    for (int step = 1; left > 0 && above + below > 1e-18; step++) {
      above *= odds * Math.max(0, n - mode - step + 1) / (mode + step);
      below *= Math.max(0, mode - step + 1) / (odds * (n - mode + step));
      left -= above + below;
      if (left <= 0) {
        return left + below <= 0 ? mode + step : mode - step;
      }
    }
    return mode;
  }
}
