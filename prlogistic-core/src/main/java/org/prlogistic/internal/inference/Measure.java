package org.prlogistic.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.standardise.Scenario;
import org.prlogistic.internal.standardise.Standardiser;
import org.prlogistic.spi.Influence;

/** A smooth function of some standardised prevalences p, on the scale of its interval. */
public record Measure(
    List<Scenario> scenarios,
    Scale scale,
    ToDoubleFunction<double[]> value,
    UnaryOperator<double[]> gradient) {
  /** The signs of (a − b) − (c − d); the first two serve a single contrast. */
  private static final double[] SIGNS = {1, -1, -1, 1};

  /** logit p. A resample of a log-link model may pass 1, where it stays. */
  public static Measure prevalence(Scenario scenario) {
    return new Measure(
        List.of(scenario),
        Scale.LOGIT,
        p -> Math.log(p[0] / Math.max(0, 1 - p[0])),
        p -> new double[] {1 / (p[0] * (1 - p[0]))});
  }

  /** log(a/b) of two scenarios, or log((a/b) / (c/d)) of four. */
  public static Measure ratio(Scenario... scenarios) {
    return new Measure(
        List.of(scenarios),
        Scale.LOG,
        p -> Vectors.dot(Vectors.of(p.length, k -> Math.log(p[k])), SIGNS),
        p -> Vectors.of(p.length, k -> SIGNS[k] / p[k]));
  }

  /** a − b of two scenarios, or (a − b) − (c − d) of four. */
  public static Measure difference(Scenario... scenarios) {
    return new Measure(
        List.of(scenarios),
        Scale.PLAIN,
        p -> Vectors.dot(p, SIGNS),
        p -> Arrays.copyOf(SIGNS, p.length));
  }

  /** log(1 − PAF) = log(prevalence with all at the reference / prevalence as observed). */
  public static Measure attributableFraction(Scenario reference, Scenario observed) {
    Measure ratio = ratio(reference, observed);
    return new Measure(ratio.scenarios, Scale.LOG_COMPLEMENT, ratio.value, ratio.gradient);
  }

  /** (p₁₁ − p₁₀ − p₀₁ + p₀₀) / p₀₀. */
  public static Measure reri(Scenario... cells) {
    return new Measure(
        List.of(cells),
        Scale.PLAIN,
        p -> Vectors.dot(p, SIGNS) / p[3],
        p -> Vectors.scaled(1 / p[3], new double[] {1, -1, -1, (p[1] + p[2] - p[0]) / p[3]}));
  }

  double estimate(Standardiser fit) {
    return value.applyAsDouble(fit.prevalences(scenarios));
  }

  /** The gradient by the fit's parameters. */
  double[] parameterGradient(Standardiser fit) {
    return fit.gradient(scenarios, gradient.apply(fit.prevalences(scenarios)));
  }

  double[] linearised(Standardiser fit, Influence influence) {
    return fit.linearised(scenarios, gradient.apply(fit.prevalences(scenarios)), influence);
  }
}
