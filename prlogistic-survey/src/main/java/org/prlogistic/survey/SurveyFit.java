package org.prlogistic.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Logistic;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.result.Convergence;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Divergence;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Refitter;
import org.prlogistic.spi.ReplicateWeights;
import org.prlogistic.spi.SamplingUnits;

/** A weighted logistic regression, with the variance of a survey's design. */
final class SurveyFit implements ModelFit {
  private final SurveyDesign survey;
  private final Regression fit;
  private final double[][] covariance;

  SurveyFit(Design design, SurveyDesign survey) {
    this.survey = survey;
    fit =
        Regression.fit(
            design,
            Logistic.LIKELIHOOD,
            Vectors.product(survey.weights(), design.observations().frequencies()));
    covariance = survey.covariance(fit);
  }

  @Override
  public DesignMatrix design() {
    return fit.design();
  }

  @Override
  public double[] coefficients() {
    return fit.theta().clone();
  }

  @Override
  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  @Override
  public double[] weights() {
    return fit.weights().clone();
  }

  @Override
  public double degreesOfFreedom() {
    return survey.degreesOfFreedom();
  }

  @Override
  public SamplingUnits units() {
    return survey
        .units()
        .orElseThrow(
            () ->
                new InputException(
                    "A survey with replicate weights has no sampling units to give. Use its"
                        + " replicate weights."));
  }

  @Override
  public Optional<ReplicateWeights> replicateWeights() {
    return survey.replicateWeights();
  }

  @Override
  public Optional<Influence> influence() {
    return Optional.of(fit.scores());
  }

  @Override
  public Optional<Refitter> refitter() {
    return Optional.of(fit.refitter());
  }

  @Override
  public Optional<Divergence> divergence() {
    return fit.support().divergence();
  }

  @Override
  public String description() {
    return "a survey-weighted logistic regression with standard errors from "
        + survey.description();
  }

  @Override
  public Optional<Convergence> convergence() {
    return Optional.of(fit.maximum().convergence());
  }

  @Override
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(survey.notes());
    if (hasSingularCovariance()) {
      notes.add(
          new Note(
              "singular-covariance",
              "The design gives part of the model no variance: a level or the whole domain lies"
                  + " within a single PSU, or there are fewer degrees of freedom than coefficients."
                  + " Intervals for such a level are far too narrow. Merge it with another, or"
                  + " check the design's columns."));
    }
    return notes;
  }

  /** Whether some design effect is zero: its variance over that of a simple random sample. */
  private boolean hasSingularCovariance() {
    double meanWeight = Vectors.sum(fit.weights()) / fit.design().observations().counts().people();
    double[][] excess = covariance();
    Matrices.addScaled(excess, -1e-10 * meanWeight, fit.inverseInformation());
    return fit.support().invert(excess).isEmpty();
  }
}
