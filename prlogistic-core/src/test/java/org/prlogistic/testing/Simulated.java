package org.prlogistic.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.spi.Link;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/**
 * Seeded data from a known logistic model, with a column for every kind of backend.
 *
 * <table>
 *   <caption>Columns</caption>
 *   <tr><td>y<td>the outcome, 0 or 1
 *   <tr><td>x<td>an exposure, no or yes, confounded by z
 *   <tr><td>v<td>a second exposure, 0 or 1
 *   <tr><td>f<td>a factor: a, b or c
 *   <tr><td>z<td>a standard normal covariate
 *   <tr><td>year<td>a calendar year from 2000 to 2020
 *   <tr><td>id, wave<td>a cluster of eight rows, which share a random intercept, and the row within it
 *   <tr><td>stratum, w<td>one of four strata of whole clusters, and a sampling weight
 *   <tr><td>n<td>a frequency from 0 to 3
 * </table>
 */
public final class Simulated {
  private static final int CLUSTER_SIZE = 8;

  private Simulated() {}

  /** A table of eight rows for each cluster. The same seed gives the same table. */
  public static Table table(int clusters, long seed) {
    Random random = new Random(seed);
    int rows = clusters * CLUSTER_SIZE;
    double[] intercepts = Vectors.of(clusters, cluster -> 0.7 * random.nextGaussian());
    double[] z = Vectors.of(rows, row -> random.nextGaussian());
    double[] x =
        Vectors.of(rows, row -> random.nextDouble() < Link.LOGIT.mean(0.5 * z[row]) ? 1 : 0);
    double[] v = Vectors.of(rows, row -> random.nextInt(2));
    int[] f = IntStream.range(0, rows).map(row -> random.nextInt(3)).toArray();
    double[] y =
        Vectors.of(
            rows,
            row ->
                random.nextDouble()
                        < Link.LOGIT.mean(
                            -1.9
                                + 0.6 * x[row]
                                + 0.2 * v[row]
                                + 0.2 * f[row]
                                + 0.2 * z[row]
                                + intercepts[row / CLUSTER_SIZE])
                    ? 1
                    : 0);
    return Table.builder()
        .numbers("y", y)
        .add(
            Column.ofIndices(
                "x",
                List.of("no", "yes"),
                Arrays.stream(x).mapToInt(value -> (int) value).toArray()))
        .numbers("v", v)
        .add(Column.ofIndices("f", List.of("a", "b", "c"), f))
        .numbers("z", z)
        .numbers("year", Vectors.of(rows, row -> 2000 + random.nextInt(21)))
        .numbers("id", Vectors.of(rows, row -> Math.floorDiv(row, CLUSTER_SIZE)))
        .numbers("wave", Vectors.of(rows, row -> row % CLUSTER_SIZE))
        .numbers("stratum", Vectors.of(rows, row -> row / CLUSTER_SIZE % 4))
        .numbers("w", Vectors.of(rows, row -> 1 + 2 * random.nextDouble()))
        .numbers("n", Vectors.of(rows, row -> random.nextInt(4)))
        .build();
  }

  /** The table with a numeric column added or replaced, given as a function of the row. */
  public static Table with(Table table, String name, IntToDoubleFunction value) {
    Table.Builder builder = Table.builder();
    table.columnNames().stream()
        .filter(other -> !other.equals(name))
        .forEach(other -> builder.add(table.column(other)));
    return builder.numbers(name, Vectors.of(table.rowCount(), value)).build();
  }

  /** The same rows in another order. */
  public static Table shuffled(Table table, long seed) {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, table.rowCount()).boxed().toList());
    Collections.shuffle(rows, new Random(seed));
    return table.select(rows.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Each row repeated as often as a column says. */
  public static Table expanded(Table table, String frequency) {
    Column counts = table.column(frequency);
    return table.select(
        IntStream.range(0, table.rowCount())
            .flatMap(row -> IntStream.range(0, (int) counts.number(row)).map(copy -> row))
            .toArray());
  }
}
