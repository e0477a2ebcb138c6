package org.prlogistic.glm.internal;

import java.util.Optional;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Newton;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.fit.Support;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.Convergence;

/**
 * The log-binomial maximum under the constraint that no fitted probability passes 1. An
 * interior-point search follows ever weaker barriers, so it also finds a maximum that lies on the
 * boundary.
 */
public record LogBinomial(Regression regression, boolean onBoundary) {
  public static final Note BOUNDARY =
      new Note(
          "boundary",
          "The log-binomial maximum is on the boundary: someone's fitted probability is 1. The"
              + " estimate stands, but no interval can be trusted there, the bootstrap's included."
              + " Use the logistic model's marginal ratio, or --backend poisson.");

  private static final double[] BARRIERS = {1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8};
  private static final int MOST_ITERATIONS = 300;

  /** A fitted probability this near 1, under the weakest barrier, is 1. */
  private static final double AT_ONE = 1e-6;

  /** The Poisson fit has the same separated rows, and is a good start. */
  public static LogBinomial from(Regression poisson) {
    return search(poisson, poisson.theta(), Optional.empty());
  }

  /**
   * The maximum over the rows of a fit, with held′θ kept at its value in the start if that is
   * given.
   */
  static LogBinomial search(Regression rows, double[] start, Optional<double[]> held) {
    Design design = rows.design();
    if (!design.encoder().formula().intercept()) {
      throw new InputException(
          "A log-binomial model needs an intercept. Remove the 0 or -1 from the formula.");
    }
    Support support = rows.support();
    double[] theta = below(-0.1, start, design, support);
    int iterations = 0;
    double lastStep = 0;
    for (double barrier : BARRIERS) {
      Newton.Maximum stage =
          HeldSearch.maximise(
                  design, new LogLink(0, barrier), support, theta, held, MOST_ITERATIONS)
              .orElseThrow(Regression::notConverged);
      theta = below(-1e-14, stage.theta(), design, support);
      iterations += stage.convergence().iterations();
      lastStep = stage.convergence().lastStep();
    }
    Optional<Newton.Maximum> interior =
        LogLink.largest(design.times(theta), support.weights()) > -AT_ONE
            ? Optional.empty()
            : HeldSearch.maximise(design, LogLink.EXACT, support, theta, held, 10);
    double[] found = interior.map(Newton.Maximum::theta).orElse(theta);
    Newton.Maximum maximum =
        new Newton.Maximum(
            found,
            Regression.sums(design, LogLink.EXACT, support.weights(), found),
            new Convergence(iterations, lastStep));
    return new LogBinomial(
        new Regression(design, LogLink.EXACT, rows.weights(), support, maximum),
        interior.isEmpty());
  }

  /** θ with its intercept lowered, if need be, until no row's η passes the ceiling. */
  private static double[] below(double ceiling, double[] theta, Design design, Support support) {
    double excess = LogLink.largest(design.times(theta), support.weights()) - ceiling;
    return Vectors.plus(theta, -Math.max(0, excess), Vectors.unit(theta.length, 0));
  }
}
