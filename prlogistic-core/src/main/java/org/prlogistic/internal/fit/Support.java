package org.prlogistic.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.numeric.Cholesky;
import org.prlogistic.internal.numeric.Matrices;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.message.Note;
import org.prlogistic.spi.Divergence;

/**
 * The part of a model that the data pin down. Separated rows are predicted exactly in the limit and
 * drop out; directions of the parameters that the other rows do not see are left where they are.
 *
 * @param weights the rows' weights, zero for separated rows
 * @param freeDirections orthonormal directions along which the remaining rows' η does not change
 */
public record Support(
    double[] weights, double[][] freeDirections, Optional<Divergence> divergence) {
  /** Every row counts and every parameter is determined. */
  public static Support whole(double[] weights) {
    return new Support(weights, new double[0][], Optional.empty());
  }

  /**
   * Every row of positive weight counts, whether separated or not; levels that have none are free.
   */
  public static Support ofRows(Design design, double[] weights) {
    double[][] free = Separation.nullSpace(design.crossProduct(weights));
    return free.length == 0
        ? whole(weights)
        : new Support(weights, free, Optional.of(new Recession(free, Stream.empty())));
  }

  /** Solves with an information matrix; empty if it is singular beyond the free directions. */
  public Optional<double[]> solve(double[][] information, double[] gradient) {
    return Cholesky.of(completed(information)).map(factor -> factor.solve(gradient));
  }

  /** The pseudo-inverse, which gives the right variance to everything that is determined. */
  public Optional<double[][]> invert(double[][] information) {
    return Cholesky.of(completed(information))
        .map(factor -> plusFreeDirections(factor.inverse(), -1 / scale(information)));
  }

  /**
   * A warning if a sandwich gives some direction no variance. Scores sum to zero, so that befalls
   * any coefficient that one unit determines.
   *
   * @param ifIndependent the covariance that independent rows would give
   */
  public List<Note> notesOnSandwich(double[][] sandwich, double[][] ifIndependent, String unit) {
    double[][] excess = Matrices.copy(sandwich);
    Matrices.addScaled(excess, -1e-10, ifIndependent);
    return invert(excess).isPresent()
        ? List.of()
        : List.of(
            new Note(
                "singular-covariance",
                "Part of the model has no variation between "
                    + unit
                    + "s to estimate its variance from: a level lies within a single "
                    + unit
                    + ", or there are too few "
                    + unit
                    + "s for so many coefficients. Intervals for such a level are far too narrow."
                    + " Merge it with another, or use fewer terms."));
  }

  /**
   * The matrix made definite by curvature along the free directions, where the gradient is zero.
   */
  public double[][] completed(double[][] information) {
    return plusFreeDirections(information, scale(information));
  }

  private double[][] plusFreeDirections(double[][] matrix, double factor) {
    double[][] sum = freeDirections.length == 0 ? matrix : Matrices.copy(matrix);
    for (double[] direction : freeDirections) {
      Matrices.addOuter(sum, factor, direction);
    }
    return sum;
  }

  private static double scale(double[][] information) {
    double largest = Vectors.maxAbs(Vectors.of(information.length, j -> information[j][j]));
    return largest > 0 ? largest : 1;
  }
}
