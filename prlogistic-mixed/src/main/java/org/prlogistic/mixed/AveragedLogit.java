package org.prlogistic.mixed;

import org.prlogistic.internal.numeric.Distributions;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.spi.MeanFunction;

/**
 * μ(η) = ∫ expit(η + σz) φ(z) dz, by the trapezoid rule. The integrand is analytic within π/σ of
 * the real line, so a step of 0.6/σ leaves an error near 10⁻¹⁴, however large σ is.
 */
final class AveragedLogit implements MeanFunction {
  private final double[] nodes;
  private final double[] weights;

  /** exp(σz) at each node. */
  private final double[] shifts;

  AveragedLogit(double sigma) {
    double step = 0.6 / Math.max(1, Math.abs(sigma));
    int half = (int) Math.ceil((7.5 + Math.min(4, Math.abs(sigma))) / step);
    nodes = Vectors.of(2 * half + 1, k -> (k - half) * step);
    weights = Vectors.of(nodes.length, k -> step * Distributions.normalDensity(nodes[k]));
    shifts =
        Vectors.of(nodes.length, k -> Math.exp(Math.max(-300, Math.min(300, sigma * nodes[k]))));
  }

  @Override
  public double mean(double eta) {
    double against = Math.exp(-eta);
    double sum = 0;
    for (int k = 0; k < nodes.length; k++) {
      sum += weights[k] * shifts[k] / (shifts[k] + against);
    }
    return against == 0 ? 1 : Math.min(1, sum);
  }

  @Override
  public double slope(double eta) {
    return slopeTimes(eta, false);
  }

  /** The derivative by σ. */
  @Override
  public double extraSlope(double eta, int extra) {
    return slopeTimes(eta, true);
  }

  private double slopeTimes(double eta, boolean byNode) {
    double against = Math.exp(Math.min(300, -eta));
    double sum = 0;
    for (int k = 0; k < nodes.length; k++) {
      double share = 1 / (shifts[k] + against);
      sum += weights[k] * (shifts[k] * share) * (against * share) * (byNode ? nodes[k] : 1);
    }
    return sum;
  }
}
