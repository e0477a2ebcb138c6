package org.prlogistic.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.parallel.Workers;

/**
 * The kernels that every backend shares: sums over blocks of rows. Ranges of blocks go to threads
 * and their sums are merged in order, so the bits do not depend on the number of threads.
 */
public final class Blocks {
  /**
   * A design of at most so many numbers keeps its blocks, since a bootstrap passes over them often.
   */
  private static final int KEPT_NUMBERS = 4 << 20;

  /** The ranges' partial cross-products may take so many numbers together. */
  private static final int PARTIAL_NUMBERS = 8 << 20;

  private final ModelMatrix matrix;
  private final int rows;
  private final int columns;
  private final Workers workers;
  private final BlockLoader loader;
  private final int blockCount;
  private final List<Block> kept;

  Blocks(ModelMatrix matrix, int rows, Basis basis, Workers workers, boolean reused) {
    this.matrix = matrix;
    this.rows = rows;
    this.workers = workers;
    columns = matrix.columnCount();
    loader = new BlockLoader(matrix, basis);
    blockCount = (rows - 1) / Block.ROWS + 1;
    boolean keep = reused && (long) rows * loader.denseCount() <= KEPT_NUMBERS;
    kept =
        IntStream.range(0, keep ? blockCount : 0)
            .mapToObj(index -> load(loader.newBlock(), index))
            .toList();
  }

  /** The same matrix in another basis, for a single pass. */
  Blocks in(Basis basis) {
    return new Blocks(matrix, rows, basis, workers, false);
  }

  boolean isDense(int column) {
    return loader.isDense(column);
  }

  boolean isIndicator(int column) {
    return loader.isIndicator(column);
  }

  int[] denseColumnsFirst() {
    return IntStream.concat(
            IntStream.range(0, columns).filter(this::isDense),
            IntStream.range(0, columns).filter(j -> !isDense(j)))
        .toArray();
  }

  /** Σ value, X′s and X′WX, where the rows' terms follow from η = Xθ. */
  public NormalEquations normalEquations(double[] theta, NormalEquations.RowTerms terms) {
    double[] padded = padded(theta);
    List<Partial> partials =
        overRanges(Partial::new, (partial, block) -> partial.add(block, padded, terms));
    double value = 0;
    double[] gradient = new double[columns];
    double[][] information = new double[columns][columns];
    for (Partial partial : partials) {
      value += partial.value;
      Vectors.addScaled(gradient, 1, partial.gradient, columns);
      for (int j = 0; j < columns; j++) {
        for (int k = 0; k <= j; k++) {
          information[j][k] += partial.products[j][k] + (k < j ? partial.products[k][j] : 0);
          information[k][j] = information[j][k];
        }
      }
    }
    return new NormalEquations(value, gradient, information);
  }

  double[][] crossProduct(double[] weights) {
    return normalEquations(
            new double[columns],
            (eta, from, length, scores, blockWeights) -> {
              System.arraycopy(weights, from, blockWeights, 0, length);
              return 0;
            })
        .information();
  }

  double[] times(double[] theta) {
    double[] padded = padded(theta);
    double[] eta = new double[rows];
    overRanges(
        () -> new double[Block.ROWS],
        (part, block) -> {
          block.times(padded, part);
          System.arraycopy(part, 0, eta, block.from, block.length);
        });
    return eta;
  }

  double[] transposeTimes(double[] values) {
    double[] total = new double[columns];
    overRanges(
            () -> new double[][] {new double[columns + 1], new double[Block.ROWS]},
            (sumsAndPart, block) -> {
              System.arraycopy(values, block.from, sumsAndPart[1], 0, block.length);
              block.addTransposeTimes(sumsAndPart[0], sumsAndPart[1]);
            })
        .forEach(sumsAndPart -> Vectors.addScaled(total, 1, sumsAndPart[0], columns));
    return total;
  }

  /** For each column j and group g, the sum of value × xⱼ over the group's rows. */
  public double[][] groupSums(double[] values, int[] groupOfRow, int groups) {
    double[][] sums = new double[columns + 1][groups];
    Block scratch = loader.newBlock();
    for (int index = 0; index < blockCount; index++) {
      addGroupSums(block(scratch, index), values, groupOfRow, sums);
    }
    return Arrays.copyOf(sums, columns);
  }

  private static void addGroupSums(
      Block block, double[] values, int[] groupOfRow, double[][] sums) {
    for (int d = 0; d < block.dense.length; d++) {
      double[] column = block.dense[d];
      double[] totals = sums[block.denseColumns[d]];
      for (int i = 0; i < block.length; i++) {
        totals[groupOfRow[block.from + i]] += values[block.from + i] * column[i];
      }
    }
    for (int[] columnOfRow : block.sparse) {
      for (int i = 0; i < block.length; i++) {
        sums[columnOfRow[i]][groupOfRow[block.from + i]] += values[block.from + i];
      }
    }
  }

  private double[] padded(double[] theta) {
    double[] padded = Arrays.copyOf(theta, columns + 1);
    padded[columns] = 0;
    return padded;
  }

  private <S> List<S> overRanges(Supplier<S> start, BiConsumer<S, Block> step) {
    int ranges =
        Math.min(Workers.rangeCount(rows), Math.max(2, PARTIAL_NUMBERS / (columns * columns)));
    return workers.map(
        ranges,
        range -> {
          S state = start.get();
          Block scratch = kept.isEmpty() ? loader.newBlock() : kept.get(0);
          int end = (int) ((long) blockCount * (range + 1) / ranges);
          for (int index = (int) ((long) blockCount * range / ranges); index < end; index++) {
            step.accept(state, block(scratch, index));
          }
          return state;
        });
  }

  private Block block(Block scratch, int index) {
    return kept.isEmpty() ? load(scratch, index) : kept.get(index);
  }

  private Block load(Block block, int index) {
    int from = index * Block.ROWS;
    return loader.load(block, from, Math.min(Block.ROWS, rows - from));
  }

  /** One range's sums, with a spare row and column for rows at a sparse term's reference. */
  private final class Partial {
    private final double[] gradient = new double[columns + 1];
    private final double[][] products = new double[columns + 1][columns + 1];
    private final double[] eta = new double[Block.ROWS];
    private final double[] scores = new double[Block.ROWS];
    private final double[] weights = new double[Block.ROWS];
    private double value;

    void add(Block block, double[] theta, NormalEquations.RowTerms terms) {
      block.times(theta, eta);
      value += terms.fill(eta, block.from, block.length, scores, weights);
      block.addTransposeTimes(gradient, scores);
      block.addCrossProduct(products, weights, eta);
    }
  }
}
