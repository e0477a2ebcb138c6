package org.prlogistic.mixed;

import java.util.Optional;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.parallel.Workers;
import org.prlogistic.mixed.MarginalLikelihood.Point;

/** The BFGS method: Newton-like steps from gradients alone, with a line search. */
record QuasiNewton(MarginalLikelihood likelihood, double tolerance, Workers workers) {
  private static final int MOST_ITERATIONS = 500;
  private static final int MOST_HALVINGS = 40;
  private static final double LONGEST_STEP = 2;

  record Result(Point point, int iterations) {}

  /** Empty if it does not converge. {@code guess} approximates the inverse information. */
  Optional<Result> maximise(Point start, double[][] guess) {
    Point point = start;
    double[][] inverse = Matrices.copy(guess);
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      workers.advance("Fitting", iteration, -1);
      double[] step = Matrices.times(inverse, point.gradient());
      if (Vectors.maxAbs(step) <= tolerance) {
        return Optional.of(new Result(point, iteration));
      }
      Point next = search(point, step).orElse(null);
      if (next == null) {
        return Optional.empty();
      }
      inverse =
          updated(
              inverse,
              Vectors.plus(next.theta(), -1, point.theta()),
              Vectors.plus(point.gradient(), -1, next.gradient()));
      point = next;
    }
    return Optional.empty();
  }

  /** Halves the step until it gains a share of what the slope promises, rounding aside. */
  private Optional<Point> search(Point from, double[] step) {
    double length = Math.min(1, LONGEST_STEP / Vectors.maxAbs(step));
    double promise = Vectors.dot(step, from.gradient());
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      Point trial = likelihood.at(Vectors.plus(from.theta(), length, step), from.modes());
      if (trial.value()
          >= from.value() + 1e-4 * length * promise - 1e-12 * Math.abs(from.value())) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  /**
   * H + (s′y + y′Hy) ss′/(s′y)² − (Hys′ + sy′H)/(s′y), for the step s and the fall y in the
   * gradient.
   */
  private static double[][] updated(double[][] inverse, double[] s, double[] y) {
    double sy = Vectors.dot(s, y);
    if (!(sy > 0)) {
      // The surface curves upwards here, as it does near σ = 0: stride out of it.
      return Matrices.scaled(2, inverse);
    }
    double[] hy = Matrices.times(inverse, y);
    double factor = (sy + Vectors.dot(y, hy)) / (sy * sy);
    for (int j = 0; j < s.length; j++) {
      Vectors.addScaled(inverse[j], factor * s[j] - hy[j] / sy, s);
      Vectors.addScaled(inverse[j], -s[j] / sy, hy);
    }
    return inverse;
  }
}
