package org.prlogistic.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.fit.RegressionFit;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.spi.ReplicateWeights;
import org.prlogistic.spi.SamplingUnits;

/** A weighted logistic regression, with the variance of a survey's design. */
final class SurveyFit extends RegressionFit {
  private final SurveyDesign survey;

  SurveyFit(Regression fit, SurveyDesign survey) {
    super(fit, survey.covariance(fit));
    this.survey = survey;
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
  public String description() {
    return "a survey-weighted logistic regression with standard errors from "
        + survey.description();
  }

  @Override
  public List<Note> notes() {
    double meanWeight = Vectors.sum(fit.weights()) / fit.design().observations().counts().people();
    List<Note> notes = new ArrayList<>(survey.notes());
    notes.addAll(
        fit.support()
            .notesOnSandwich(
                covariance(), Matrices.scaled(meanWeight, fit.inverseInformation()), "PSU"));
    return notes;
  }
}
