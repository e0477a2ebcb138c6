package org.prlogistic.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.prlogistic.internal.numeric.Vectors;

/** Writes blocks of the working design from the terms of the natural one. */
final class BlockLoader {
  /** A term with more indicators than this is cheaper as one index a row. */
  private static final int MOST_DENSE_INDICATORS = 8;

  /** Where a dense column comes from: value v of a term, times its factor in each cell. */
  private record Source(TermColumns term, int v, double[] byCell) {}

  private final int columnCount;
  private final Basis basis;
  private final List<TermColumns> sparseTerms = new ArrayList<>();
  private final Source[] sources;
  private final int[] denseColumns;
  private final boolean[] indicator;

  /** The dense columns that mix in earlier ones, last first. */
  private final int[] mixed;

  BlockLoader(ModelMatrix matrix, Basis basis) {
    this.basis = basis;
    columnCount = matrix.columnCount();
    indicator = new boolean[columnCount];
    Map<Integer, Source> dense = new TreeMap<>();
    for (TermColumns term : matrix.terms()) {
      int cells = term.columns()[0].length;
      boolean isSparse = term.isIndicators() && cells - 1 > MOST_DENSE_INDICATORS;
      if (isSparse) {
        sparseTerms.add(term);
      }
      for (int v = 0; v < term.values().length; v++) {
        for (int cell = 1; cell < cells; cell++) {
          int column = term.columns()[v][cell];
          indicator[column] = term.isIndicators();
          if (!isSparse) {
            dense.put(
                column,
                new Source(
                    term,
                    v,
                    Vectors.scaled(basis.entry(column, column), Vectors.unit(cells, cell))));
          }
        }
      }
    }
    sources = dense.values().toArray(Source[]::new);
    denseColumns = dense.keySet().stream().mapToInt(Integer::intValue).toArray();
    mixed =
        IntStream.range(0, sources.length)
            .map(d -> sources.length - 1 - d)
            .filter(
                d ->
                    IntStream.range(0, d)
                        .anyMatch(k -> basis.entry(denseColumns[k], denseColumns[d]) != 0))
            .toArray();
  }

  int denseCount() {
    return denseColumns.length;
  }

  boolean isDense(int column) {
    return Arrays.binarySearch(denseColumns, column) >= 0;
  }

  boolean isIndicator(int column) {
    return indicator[column];
  }

  Block newBlock() {
    return new Block(denseColumns, sparseTerms.size());
  }

  Block load(Block block, int from, int length) {
    block.from = from;
    block.length = length;
    for (int d = 0; d < sources.length; d++) {
      Arrays.fill(block.dense[d], 0);
      sources[d]
          .term()
          .addProducts(block.dense[d], sources[d].byCell(), sources[d].v(), from, length);
    }
    for (int d : mixed) {
      for (int k = 0; k < d; k++) {
        double factor =
            basis.entry(denseColumns[k], denseColumns[d])
                / basis.entry(denseColumns[k], denseColumns[k]);
        Vectors.addScaled(block.dense[d], factor, block.dense[k], length);
      }
    }
    for (int s = 0; s < block.sparse.length; s++) {
      int[] cells = sparseTerms.get(s).cells();
      int[] columns = sparseTerms.get(s).columns()[0];
      for (int i = 0; i < length; i++) {
        block.sparse[s][i] = cells[from + i] == 0 ? columnCount : columns[cells[from + i]];
      }
    }
    return block;
  }
}
