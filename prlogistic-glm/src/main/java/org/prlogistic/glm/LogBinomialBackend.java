package org.prlogistic.glm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.prlogistic.glm.internal.Likelihoods;
import org.prlogistic.glm.internal.LogBinomial;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.Regression;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Link;
import org.prlogistic.spi.ModelBackend;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Option;
import org.prlogistic.spi.Options;

/** The {@code log-binomial} backend. {@link Glm#logBinomial} chooses it from Java. */
public final class LogBinomialBackend implements ModelBackend {
  static final String NAME = "log-binomial";

  /** For {@link java.util.ServiceLoader}. */
  public LogBinomialBackend() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Log-binomial regression by constrained maximum likelihood. Chosen by --backend"
        + " log-binomial.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Variance.VCOV, Variance.CLUSTER);
  }

  @Override
  public ModelFit fit(DesignMatrix matrix, Options options) {
    Design design = Design.of(matrix);
    Regression poisson =
        Regression.fit(design, Likelihoods.POISSON, design.observations().frequencies());
    LogBinomial result = LogBinomial.from(poisson);
    GlmFit.Kind kind =
        new GlmFit.Kind(
            "a log-binomial regression",
            Link.LOG,
            true,
            result.onBoundary() ? List.of(LogBinomial.BOUNDARY) : List.of());
    Variance variance = Variance.of(options, Glm.Covariance.MODEL);
    if (result.onBoundary()) {
      return new GlmFit(kind, result.regression(), Optional.empty(), variance);
    }
    Function<double[], Regression> refits = poisson.refits();
    return new GlmFit(
        kind,
        result.regression(),
        Optional.of(
            multipliers -> LogBinomial.from(refits.apply(multipliers)).regression().solution()),
        variance);
  }
}
