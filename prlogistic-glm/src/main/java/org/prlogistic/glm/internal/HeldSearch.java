package org.prlogistic.glm.internal;

import java.util.Optional;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Likelihood;
import org.prlogistic.internal.fit.Newton;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.fit.Support;
import org.prlogistic.internal.numeric.Cholesky;
import org.prlogistic.internal.numeric.Vectors;

/**
 * Newton's method, with one linear combination of the parameters held where it starts if need be.
 */
final class HeldSearch {
  /**
   * A barrier makes the information lopsided on purpose, so only outright failure counts as
   * singular.
   */
  private static final double SMALLEST_PIVOT = 0;

  private HeldSearch() {}

  static Optional<Newton.Maximum> maximise(
      Design design,
      Likelihood likelihood,
      Support support,
      double[] start,
      Optional<double[]> held,
      int iterations) {
    return new Newton(
            Regression.TOLERANCE,
            iterations,
            sums ->
                Cholesky.of(support.completed(sums.information()), SMALLEST_PIVOT)
                    .map(factor -> step(factor, sums.gradient(), held)))
        .maximise(
            theta -> Regression.sums(design, likelihood, support.weights(), theta),
            start,
            iteration -> design.workers().advance("Fitting", iteration, -1));
  }

  /** H⁻¹(g − λc), with the λ that makes c′step zero. */
  private static double[] step(Cholesky information, double[] gradient, Optional<double[]> held) {
    double[] free = information.solve(gradient);
    return held.map(
            c -> {
              double[] along = information.solve(c);
              return Vectors.plus(free, -Vectors.dot(c, free) / Vectors.dot(c, along), along);
            })
        .orElse(free);
  }
}
