package org.prlogistic.glm.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfcx;
import org.prlogistic.internal.fit.Likelihood;
import org.prlogistic.internal.fit.Logistic;
import org.prlogistic.internal.numeric.Distributions;

/** The likelihoods of independent rows, besides the logistic one. */
public enum Likelihoods implements Likelihood {
  /** ℓ = log Φ(±η). */
  PROBIT {
    @Override
    public void evaluate(double eta, double y, Point point) {
      double sign = 2 * y - 1;
      double z = sign * eta;
      double hazard = hazard(z);
      point.value =
          z > 0
              ? Math.log(Distributions.normalCdf(z))
              : -0.5 * (z * z + Math.log(2 * Math.PI)) - Math.log(hazard);
      point.score = sign * hazard;
      point.curvature = hazard * (hazard + z);
    }

    /** φ(z)/Φ(z), through the scaled error function so that the far tail does not underflow. */
    private double hazard(double z) {
      return Math.sqrt(2 / Math.PI) / Erfcx.value(-z / Math.sqrt(2));
    }

    @Override
    public double link(double mean) {
      return Distributions.normalQuantile(mean);
    }

    @Override
    public Optional<DoubleUnaryOperator> expectedCurvature() {
      return Optional.of(eta -> hazard(eta) * hazard(-eta));
    }
  },

  /** With t = exp(η): ℓ = log(1 − exp(−t)) for an event, and −t otherwise. */
  CLOGLOG {
    @Override
    public void evaluate(double eta, double y, Point point) {
      double t = rate(eta);
      double mean = -Math.expm1(-t);
      double score = t * Math.exp(-t) / mean;
      point.value = y == 1 ? Math.log(mean) : -t;
      point.score = y == 1 ? score : -t;
      point.curvature = y == 1 ? Math.max(0, score * (t / mean - 1)) : t;
    }

    /** Bounded so that no product of it is 0 × ∞. */
    private double rate(double eta) {
      return Math.exp(Math.max(-700, Math.min(300, eta)));
    }

    @Override
    public double link(double mean) {
      return Math.log(-Math.log1p(-mean));
    }

    @Override
    public Optional<DoubleUnaryOperator> expectedCurvature() {
      return Optional.of(eta -> rate(eta) * rate(eta) / Math.expm1(rate(eta)));
    }
  },

  /** ℓ = y η − exp(η). */
  POISSON {
    @Override
    public void evaluate(double eta, double y, Point point) {
      double mean = Math.exp(eta);
      point.value = y * eta - mean;
      point.score = y - mean;
      point.curvature = mean;
    }

    @Override
    public double link(double mean) {
      return Math.log(mean);
    }

    @Override
    public boolean eventsCanDiverge() {
      return false;
    }
  },

  /**
   * Logistic, with every event counted again as a non-event: the odds then equal the prevalence.
   */
  SCHOUTEN {
    @Override
    public void evaluate(double eta, double y, Point point) {
      Logistic.LIKELIHOOD.evaluate(eta, 0, point);
      point.value = (1 + y) * point.value + y * eta;
      point.score = (1 + y) * point.score + y;
      point.curvature *= 1 + y;
    }

    @Override
    public double link(double mean) {
      return Math.log(mean);
    }

    @Override
    public boolean eventsCanDiverge() {
      return false;
    }
  }
}
