package org.prlogistic.mixed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.prlogistic.internal.fit.ClusterRows;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.Note;
import org.prlogistic.result.Convergence;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Divergence;
import org.prlogistic.spi.Influence;
import org.prlogistic.spi.Link;
import org.prlogistic.spi.MeanFunction;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Refitter;
import org.prlogistic.spi.SamplingUnits;

/** A fitted random-intercept model. Its last parameter is σ. */
final class MixedFit implements ModelFit {
  private final RandomIntercept model;
  private final RandomIntercept.Maximum maximum;
  private final boolean integrated;
  private final boolean varianceFixed;
  private final double[][] covariance;
  private final List<Note> accuracyNotes;

  MixedFit(RandomIntercept model, Mixed.RandomEffects randomEffects, Mixed.Covariance choice) {
    this.model = model;
    maximum = model.fit();
    accuracyNotes = Accuracy.notes(model, maximum);
    integrated = randomEffects == Mixed.RandomEffects.INTEGRATE;
    varianceFixed = choice == Mixed.Covariance.FIXED_VARIANCE;
    covariance =
        varianceFixed
            ? Matrices.resized(
                maximum
                    .plain()
                    .support()
                    .invert(maximum.likelihood().informationGivenVariance(maximum.point()))
                    .orElseThrow(Regression::notConverged),
                maximum.point().theta().length)
            : maximum.inverseInformation();
  }

  private String group() {
    return model.design().groups().get(0);
  }

  private double sigma() {
    return Math.abs(maximum.point().sigma());
  }

  @Override
  public DesignMatrix design() {
    return model.design();
  }

  @Override
  public double[] coefficients() {
    return maximum.point().theta().clone();
  }

  @Override
  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  @Override
  public MeanFunction meanFunction(double[] coefficients) {
    return integrated ? new AveragedLogit(coefficients[coefficients.length - 1]) : Link.LOGIT;
  }

  @Override
  public SamplingUnits units() {
    return model.clusters().units();
  }

  @Override
  public Optional<Influence> influence() {
    ClusterRows clusters = model.clusters();
    return Optional.of(
        gradient -> {
          double[] direction = Matrices.times(maximum.inverseInformation(), gradient);
          double[] values = Vectors.product(design().times(direction), maximum.point().rowScores());
          for (int c = 0; c < clusters.count(); c++) {
            values[clusters.rows()[clusters.starts()[c]]] +=
                direction[direction.length - 1] * maximum.point().sigmaScores()[c];
          }
          return values;
        });
  }

  @Override
  public Optional<Refitter> refitter() {
    Function<double[], Regression> plain = maximum.plain().refits();
    return Optional.of(
        multipliers -> model.refit(maximum, plain.apply(multipliers).support(), multipliers));
  }

  @Override
  public Optional<Divergence> divergence() {
    return maximum.plain().support().divergence();
  }

  @Override
  public String description() {
    int points = model.rule().points();
    return "a logistic regression with a random intercept for "
        + model.clusters().units().description()
        + " ("
        + (points == 1 ? "Laplace approximation" : "adaptive quadrature, " + points + " points")
        + (varianceFixed ? "; standard errors take the cluster variance as known)" : ")");
  }

  @Override
  public Optional<String> population() {
    return Optional.of(
        integrated
            ? "and over the distribution of cluster effects (population-averaged)"
            : "in a typical cluster (random intercept at zero)");
  }

  @Override
  public OptionalDouble logLikelihood() {
    return OptionalDouble.of(maximum.point().value());
  }

  /** The ICC is on the latent scale, where a logistic residual has variance π²/3. */
  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("sd", sigma());
    parameters.put("icc", sigma() * sigma() / (sigma() * sigma() + Math.PI * Math.PI / 3));
    return parameters;
  }

  @Override
  public Optional<Convergence> convergence() {
    return Optional.of(maximum.convergence());
  }

  @Override
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (sigma() == 0) {
      notes.add(
          new Note(
              "variance-at-zero",
              "The variance between the clusters of "
                  + Words.quote(group())
                  + " is estimated at zero, so the estimates are those of an ordinary logistic"
                  + " regression."));
    } else if (!integrated) {
      notes.add(
          new Note(
              "typical-cluster",
              "The prevalences are those of a typical cluster, not of the whole population. For"
                  + " population-averaged ones add --random-effects integrate."));
    } else if (varianceFixed) {
      notes.add(
          new Note(
              "variance-taken-as-known",
              "With --vcov fixed-variance the averaged prevalences leave out the uncertainty of the"
                  + " cluster variance, on which they depend. Prefer --vcov full."));
    }
    notes.addAll(accuracyNotes);
    notes.addAll(
        ClusterRows.fewClusters(
            model.clusters().units(),
            design().columnCount(),
            ". For an exposure that is constant within clusters, --df "
                + Math.max(1, model.clusters().count() - 2)
                + " helps in part; a GEE with --id "
                + group()
                + " --vcov mancl-derouen does better."));
    return notes;
  }
}
