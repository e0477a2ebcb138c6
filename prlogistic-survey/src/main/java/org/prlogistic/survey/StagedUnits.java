package org.prlogistic.survey;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.sampling.Multinomial;
import org.prlogistic.internal.sampling.Stage;
import org.prlogistic.message.InputException;
import org.prlogistic.spi.SamplingUnits;

/** A staged design's units: the variance of totals, and Rao and Wu's rescaling bootstrap. */
final class StagedUnits implements SamplingUnits {
  /**
   * One stratum's part in a resample. Of n units n − 1 are drawn, and one drawn k times has its
   * weight multiplied by 1 + λ (k n/(n − 1) − 1), whose variance is λ².
   *
   * @param draws over the units, and last those of the stratum that hold no used row
   */
  private record Stratum(int[] units, double size, double lambda, Multinomial draws) {}

  private final List<Stage> stages;
  private final String description;

  /** Made on first use, since only the bootstrap needs them. */
  private final Supplier<List<List<Stratum>>> strata = Suppliers.memoize(this::strataByStage);

  StagedUnits(List<Stage> stages, String description) {
    this.stages = stages;
    this.description = description;
  }

  private List<List<Stratum>> strataByStage() {
    List<List<Stratum>> all = new ArrayList<>();
    // Stages' multipliers multiply, so a later λ² is divided by the mean square of those before.
    double[] meanSquares = Vectors.filled(stages.get(0).units().ofRow().length, 1);
    for (Stage stage : stages) {
      List<Stratum> ofStage = strataOf(stage, meanSquares);
      all.add(ofStage);
      for (int row = 0; row < meanSquares.length; row++) {
        double lambda = ofStage.get(stage.strata().ofRow()[stage.units().ofRow()[row]]).lambda();
        meanSquares[row] *= 1 + lambda * lambda;
      }
    }
    return all;
  }

  private static List<Stratum> strataOf(Stage stage, double[] meanSquares) {
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(stage.strata().count()).toList();
    for (int unit = 0; unit < stage.copies().length; unit++) {
      members.get(stage.strata().ofRow()[unit]).add(unit);
    }
    return IntStream.range(0, members.size())
        .mapToObj(
            h -> {
              int[] units = members.get(h).build().toArray();
              // A lonely unit that is centred on zero varies as one of two would, the other having
              // no row.
              boolean lonely = Double.isInfinite(stage.sizes()[h]);
              double size = lonely ? 2 : stage.sizes()[h];
              double[] copies =
                  Vectors.of(
                      units.length + 1, i -> i < units.length ? stage.copies()[units[i]] : 0);
              copies[units.length] = size - Vectors.sum(copies);
              double share = stage.scales()[h] * (lonely ? 1 : (size - 1) / size);
              return new Stratum(
                  units,
                  size,
                  Math.sqrt(share / meanSquares[stage.units().firstRows()[units[0]]]),
                  new Multinomial(copies));
            })
        .toList();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double[][] covarianceOfTotals(List<double[]> values) {
    double[][] covariance = new double[values.size()][values.size()];
    stages.forEach(stage -> Matrices.addScaled(covariance, 1, stage.covarianceOfRows(values)));
    return covariance;
  }

  @Override
  public double acceleration(double[] values) {
    return stages.get(0).acceleration(values);
  }

  @Override
  public double[] resample(RandomGenerator random) {
    double[] multipliers = Vectors.filled(stages.get(0).units().ofRow().length, 1);
    for (int k = 0; k < stages.size(); k++) {
      Stage stage = stages.get(k);
      double[] ofUnit = Vectors.filled(stage.copies().length, 1);
      strata.get().get(k).forEach(stratum -> draw(stratum, stage.copies(), random, ofUnit));
      for (int row = 0; row < multipliers.length; row++) {
        multipliers[row] *= ofUnit[stage.units().ofRow()[row]];
      }
    }
    return multipliers;
  }

  private static void draw(
      Stratum stratum, double[] copies, RandomGenerator random, double[] ofUnit) {
    if (stratum.lambda() > 1 + 1e-9) {
      throw new InputException(
          "--lonely-psu average has no bootstrap, since it would need negative weights. Use"
              + " --lonely-psu adjust, or --ci unconditional.");
    }
    if (stratum.lambda() > 0) {
      double n = stratum.size();
      double lambda = stratum.lambda() > 1 - 1e-9 ? 1 : stratum.lambda();
      double[] counts = stratum.draws().draw((long) n - 1, random);
      for (int i = 0; i < stratum.units().length; i++) {
        int unit = stratum.units()[i];
        ofUnit[unit] = 1 + lambda * (counts[i] / copies[unit] * n / (n - 1) - 1);
      }
    }
  }
}
