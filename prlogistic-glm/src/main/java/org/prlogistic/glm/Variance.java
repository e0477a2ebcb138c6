package org.prlogistic.glm;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.prlogistic.glm.internal.Firth;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.internal.fit.Scores;
import org.prlogistic.internal.sampling.IndependentUnits;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;
import org.prlogistic.spi.Option;
import org.prlogistic.spi.Options;

/** The choice of covariance, which this module's backends share. */
record Variance(Glm.Covariance covariance, Optional<String> cluster) {
  static final Option<Glm.Covariance> VCOV =
      Option.choice(
          "vcov",
          Glm.Covariance.class,
          "The covariance: from the model, or a robust sandwich (default: model; for poisson,"
              + " hc0).");
  static final Option<String> CLUSTER =
      Option.column("cluster", "Cluster-robust covariance over this column's values.");

  static Variance of(Options options, Glm.Covariance usual) {
    Optional<String> cluster = options.get(CLUSTER);
    Glm.Covariance covariance =
        options.get(VCOV).orElse(cluster.isPresent() ? Glm.Covariance.HC0 : usual);
    if (cluster.isPresent() && covariance != Glm.Covariance.HC0) {
      throw new InputException(
          "--cluster has its own sandwich covariance, so --vcov "
              + Words.hyphenated(covariance)
              + " cannot apply. Remove one of them.");
    }
    return new Variance(covariance, cluster);
  }

  IndependentUnits units(Design design) {
    return cluster.map(design::clusters).orElseGet(design::people);
  }

  double[][] of(Regression fit) {
    Design design = fit.design();
    if (covariance == Glm.Covariance.MODEL) {
      return fit.inverseInformation();
    }
    Scores scores = fit.scores();
    if (cluster.isPresent()) {
      return scores.sandwich(List.of(units(design).stage()));
    }
    double people = (double) design.observations().counts().people();
    return scores.independentSandwich(
        switch (covariance) {
          case HC1 -> row -> people / (people - design.columnCount());
          case HC3 -> leverageInflation(fit, scores.bread());
          default -> row -> 1;
        });
  }

  /** 1 / (1 − h)², for one person's leverage h. */
  private static IntToDoubleFunction leverageInflation(Regression fit, double[][] bread) {
    double[] leverages = Firth.leverages(fit.design(), fit.rowInformation(), bread);
    return row -> {
      double leverage = leverages[row] / fit.weights()[row];
      if (leverage > 1 - 1e-8) {
        throw new InputException(
            "--vcov hc3 does not exist here: the observation at "
                + fit.design().observations().frame().locate(row)
                + " alone determines a coefficient. Merge its level with another, or use hc1.");
      }
      return 1 / ((1 - leverage) * (1 - leverage));
    };
  }

  String description() {
    return cluster
        .map(column -> "standard errors clustered by " + column)
        .orElse(
            covariance == Glm.Covariance.MODEL
                ? "model-based standard errors"
                : "robust (" + covariance + ") standard errors");
  }
}
