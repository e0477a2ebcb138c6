package org.prlogistic.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A design in the units of the data, held term by term, so that a counterfactual shares all it
 * leaves alone.
 */
public final class ModelMatrix {
  private final int columnCount;
  private final List<TermColumns> terms;

  ModelMatrix(int columnCount, List<TermColumns> terms) {
    this.columnCount = columnCount;
    this.terms = terms;
  }

  /** A matrix whose every row is x. */
  public static ModelMatrix ofRow(double[] x) {
    return new ModelMatrix(
        x.length,
        IntStream.range(0, x.length)
            .mapToObj(
                j -> new TermColumns(new int[] {1}, new double[][] {{x[j]}}, new int[][] {{-1, j}}))
            .toList());
  }

  List<TermColumns> terms() {
    return terms;
  }

  public int columnCount() {
    return columnCount;
  }

  public double[] row(int row) {
    double[] x = new double[columnCount];
    for (TermColumns term : terms) {
      term.writeRow(row, x);
    }
    return x;
  }

  /** Sets eta[i] to x′β of row {@code from + i}. */
  public void times(double[] beta, int from, int length, double[] eta) {
    double constant = 0;
    for (TermColumns term : terms) {
      constant += term.isConstant() ? term.firstRowTimes(beta) : 0;
    }
    Arrays.fill(eta, 0, length, constant);
    for (TermColumns term : terms) {
      if (!term.isConstant()) {
        term.addTo(eta, beta, from, length);
      }
    }
  }

  /** Adds weights[i] × row {@code from + i} to the sums. */
  public void addWeightedRows(double[] sums, double[] weights, int from, int length) {
    for (TermColumns term : terms) {
      term.addWeightedRows(sums, weights, from, length);
    }
  }
}
