package org.prlogistic.gee;

import java.util.Optional;
import org.prlogistic.internal.fit.Support;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.result.Convergence;

/**
 * Solves the estimating equations by Fisher scoring, estimating the working correlation again at
 * each step.
 */
record Solver(Panel panel, Gee.Correlation structure, Support support, double[] counts) {
  private static final int MOST_ITERATIONS = 200;
  private static final double LONGEST_STEP = 2;

  /**
   * The information only steers the steps, so it is formed again only when they shrink by less than
   * this.
   */
  private static final double SLOW = 0.25;

  record Root(Equations equations, Convergence convergence) {}

  /** {@code guess} approximates the inverse information, if one is at hand. */
  Root solve(double[] start, Optional<double[][]> guess, double tolerance) {
    Equations equations = new Equations(panel, structure, support, counts, start);
    double[][] bread = guess.isPresent() ? guess.get() : bread(equations);
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      panel.design().workers().advance("Fitting", iteration, -1);
      double[] score = equations.score();
      double[] step = Matrices.times(bread, score);
      if (Vectors.maxAbs(step) > Math.max(tolerance, SLOW * previous)) {
        bread = bread(equations);
        step = Matrices.times(bread, score);
      }
      previous = Vectors.maxAbs(step);
      if (previous <= tolerance) {
        return new Root(equations, new Convergence(iteration, previous));
      }
      equations =
          new Equations(
              panel,
              structure,
              support,
              counts,
              Vectors.plus(equations.theta, Math.min(1, LONGEST_STEP / previous), step));
    }
    throw notConverged();
  }

  double[][] bread(Equations equations) {
    return support.invert(equations.information()).orElseThrow(this::notConverged);
  }

  private InputException notConverged() {
    return new InputException(
        "The GEE with --correlation "
            + Words.hyphenated(structure)
            + " did not converge, so there is no estimate to trust. Try --correlation independence,"
            + " whose robust intervals stay valid, or fewer terms.");
  }
}
