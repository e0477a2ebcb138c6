package org.prlogistic.internal.design;

import java.util.Arrays;
import org.prlogistic.internal.numeric.Vectors;

/**
 * A few hundred rows of a working design, small enough to stay in the processor's first cache. Most
 * columns are written out. The indicators of a factor with many levels are not: each row gives the
 * number of its one column that is 1, or the design's column count for none.
 */
final class Block {
  static final int ROWS = 256;

  /** The design column of each array in {@link #dense}. */
  final int[] denseColumns;

  final double[][] dense;
  final int[][] sparse;
  int from;
  int length;

  Block(int[] denseColumns, int sparseTerms) {
    this.denseColumns = denseColumns;
    dense = new double[denseColumns.length][ROWS];
    sparse = new int[sparseTerms][ROWS];
  }

  /** Sets eta to Xθ. θ has a zero after the design's last column. */
  void times(double[] theta, double[] eta) {
    Arrays.fill(eta, 0);
    for (int d = 0; d < dense.length; d++) {
      Vectors.addScaled(eta, theta[denseColumns[d]], dense[d], length);
    }
    for (int[] columns : sparse) {
      for (int i = 0; i < length; i++) {
        eta[i] += theta[columns[i]];
      }
    }
  }

  /** sums += X′v, with a spare entry after the design's last column. */
  void addTransposeTimes(double[] sums, double[] v) {
    addDenseProducts(sums, v, dense.length);
    for (int[] columns : sparse) {
      scatter(sums, columns, v);
    }
  }

  /** Adds each pair of columns' weighted product to one of its two places in the matrix. */
  void addCrossProduct(double[][] sums, double[] weights, double[] scratch) {
    for (int d = 0; d < dense.length; d++) {
      multiply(weights, dense[d], scratch, length);
      addDenseProducts(sums[denseColumns[d]], scratch, d + 1);
      for (int[] columns : sparse) {
        scatter(sums[denseColumns[d]], columns, scratch);
      }
    }
    for (int s = 0; s < sparse.length; s++) {
      for (int other = 0; other <= s; other++) {
        for (int i = 0; i < length; i++) {
          sums[sparse[s][i]][sparse[other][i]] += weights[i];
        }
      }
    }
  }

  private static void multiply(double[] a, double[] b, double[] product, int length) {
    for (int i = 0; i < length; i++) {
      product[i] = a[i] * b[i];
    }
  }

  private void scatter(double[] sums, int[] columns, double[] v) {
    for (int i = 0; i < length; i++) {
      sums[columns[i]] += v[i];
    }
  }

  /** The dot products of v with the first dense columns, four at a time so that v is read once. */
  private void addDenseProducts(double[] sums, double[] v, int count) {
    int d = 0;
    for (; d + 4 <= count; d += 4) {
      addFourProducts(sums, v, d);
    }
    for (; d < count; d++) {
      sums[denseColumns[d]] += Vectors.dot(v, dense[d], length);
    }
  }

  private void addFourProducts(double[] sums, double[] v, int first) {
    double[] a = dense[first];
    double[] b = dense[first + 1];
    double[] c = dense[first + 2];
    double[] d = dense[first + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = 0; i < length; i++) {
      sumA += v[i] * a[i];
      sumB += v[i] * b[i];
      sumC += v[i] * c[i];
      sumD += v[i] * d[i];
    }
    sums[denseColumns[first]] += sumA;
    sums[denseColumns[first + 1]] += sumB;
    sums[denseColumns[first + 2]] += sumC;
    sums[denseColumns[first + 3]] += sumD;
  }
}
