package org.prlogistic.internal.inference;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.request.IntervalOptions;
import org.prlogistic.internal.standardise.Scenario;
import org.prlogistic.internal.standardise.Standardiser;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.BootstrapLimits;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.ReplicateWeights;
import org.prlogistic.spi.SamplingUnits;

/** The sampling error of measures from one fit, by one method. */
interface Uncertainty {
  double[][] covariance(List<Measure> measures);

  /** The method in words that follow "intervals are from". */
  String description();

  default Optional<BootstrapLimits> bootstrapLimits(Measure measure, double criticalValue) {
    return Optional.empty();
  }

  /** To be asked after every interval has been made. */
  default List<Note> notes() {
    return List.of();
  }

  /**
   * {@code scenarios} are all that will be asked about, since one resample serves them together.
   */
  static Uncertainty of(
      Standardiser fit,
      List<Scenario> scenarios,
      IntervalOptions options,
      SplittableRandom random) {
    return switch (options.method()) {
      case DELTA -> new Delta(fit, fit.fit().covariance());
      case BOOTSTRAP -> new Bootstrap(fit, scenarios, options, random);
      case UNCONDITIONAL ->
          fit.fit()
              .replicateWeights()
              .<Uncertainty>map(
                  weights ->
                      new Replicated(
                          fit,
                          weights,
                          Replicates.of(
                              fit,
                              scenarios,
                              weights.count(),
                              weights::multipliers,
                              "Replicate weights",
                              0)))
              .orElseGet(
                  () ->
                      new Linearised(
                          fit,
                          fit.fit().units(),
                          fit.fit()
                              .influence()
                              .orElseThrow(
                                  () ->
                                      new InputException(
                                          "This fit has no influence values, which --ci"
                                              + " unconditional needs. Use --ci delta."))));
    };
  }

  /** G V G′, for the measures' gradients G and the fit's covariance V. */
  record Delta(Standardiser fit, double[][] parameterCovariance) implements Uncertainty {
    @Override
    public double[][] covariance(List<Measure> measures) {
      return Matrices.sandwich(
          measures.stream().map(measure -> measure.parameterGradient(fit)).toArray(double[][]::new),
          parameterCovariance);
    }

    @Override
    public String description() {
      return "the delta method";
    }
  }

  /** The variance of the total of each row's linearised value. */
  record Linearised(Standardiser fit, SamplingUnits units, Influence influence)
      implements Uncertainty {
    @Override
    public double[][] covariance(List<Measure> measures) {
      return units.covarianceOfTotals(
          measures.stream().map(measure -> measure.linearised(fit, influence)).toList());
    }

    @Override
    public String description() {
      return "linearisation over "
          + units.description()
          + ", which also counts the sampling of covariates";
    }
  }

  /** The spread about the estimate when every replicate is refitted and standardised again. */
  record Replicated(Standardiser fit, ReplicateWeights weights, Replicates replicates)
      implements Uncertainty {
    @Override
    public double[][] covariance(List<Measure> measures) {
      double[][] deviations =
          measures.stream()
              .map(
                  measure ->
                      Vectors.plus(
                          replicates.of(measure),
                          -measure.estimate(fit),
                          Vectors.filled(weights.count(), 1)))
              .toArray(double[][]::new);
      return Matrices.scaled(weights.scale(), Matrices.gram(deviations));
    }

    @Override
    public String description() {
      return "standardising again under each of " + weights.count() + " replicate weights";
    }
  }
}
