package org.prlogistic.internal.fit;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** One person's log-likelihood as a concave function of the linear predictor η. */
public interface Likelihood {
  /** Holds one row's results, so that the inner loop allocates nothing. */
  final class Point {
    public double value;

    /** The first derivative by η. */
    public double score;

    /** Minus the second derivative. */
    public double curvature;
  }

  /** Evaluates at an outcome y from 0 to 1. A value of −∞ marks an η that is out of bounds. */
  void evaluate(double eta, double y, Point point);

  /** The η that gives this mean, as a start. */
  double link(double mean);

  /** The expected curvature as a function of η; empty if the curvature does not depend on y. */
  default Optional<DoubleUnaryOperator> expectedCurvature() {
    return Optional.empty();
  }

  /** Whether a row with the event gains as η runs to +∞. Under a log link it does not. */
  default boolean eventsCanDiverge() {
    return true;
  }
}
