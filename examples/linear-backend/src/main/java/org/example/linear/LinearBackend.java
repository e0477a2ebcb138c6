package org.example.linear;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.prlogistic.spi.DesignMatrix;
import org.prlogistic.spi.Link;
import org.prlogistic.spi.MeanFunction;
import org.prlogistic.spi.ModelBackend;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.spi.Option;
import org.prlogistic.spi.Options;

/** A linear probability model: least squares with a sandwich covariance. */
public final class LinearBackend implements ModelBackend {
  private static final Option<Boolean> SMALL_SAMPLE =
      Option.flag("small-sample", "Multiply the covariance by n / (n - p).");

  @Override
  public String name() {
    return "linear";
  }

  @Override
  public String description() {
    return "Linear probability model. Chosen by --backend linear.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SMALL_SAMPLE);
  }

  @Override
  public ModelFit fit(DesignMatrix design, Options options) {
    // A row stands for f identical people, so every sum is weighted by f.
    double[] f = design.frequencies();
    double[] y = design.outcomes();
    double[] events = new double[f.length];
    Arrays.setAll(events, i -> f[i] * y[i]);
    RealMatrix bread = MatrixUtils.inverse(MatrixUtils.createRealMatrix(design.crossProduct(f)));
    double[] beta = bread.operate(design.transposeTimes(events));

    double n = Arrays.stream(f).sum();
    double factor = options.get(SMALL_SAMPLE).orElse(false) ? n / (n - beta.length) : 1;
    double[] fitted = design.times(beta);
    double[] squares = new double[f.length];
    Arrays.setAll(squares, i -> factor * f[i] * Math.pow(y[i] - fitted[i], 2));
    RealMatrix meat = MatrixUtils.createRealMatrix(design.crossProduct(squares));
    return new Fit(design, beta, bread.multiply(meat).multiply(bread));
  }

  private record Fit(DesignMatrix design, double[] beta, RealMatrix vcov) implements ModelFit {
    @Override
    public double[] coefficients() {
      return beta.clone();
    }

    @Override
    public double[][] covariance() {
      return vcov.getData();
    }

    @Override
    public MeanFunction meanFunction(double[] coefficients) {
      return Link.IDENTITY;
    }

    @Override
    public String description() {
      return "a linear probability model with robust standard errors";
    }
  }
}
