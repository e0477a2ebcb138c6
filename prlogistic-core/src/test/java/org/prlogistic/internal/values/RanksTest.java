package org.prlogistic.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.table.Column;

/** Identity: however cells are stored, a rank is a place in the sorted distinct values. */
class RanksTest {
  @Property(tries = 100, seed = "1")
  void storageDoesNotChangeRanks(
      @ForAll @IntRange(min = 1, max = 3000) int rows,
      @ForAll @IntRange(min = 1, max = 300) int spread) {
    Random random = new Random(rows);
    double[] values =
        Vectors.of(
            rows,
            row ->
                random.nextInt(10) == 0 ? Double.NaN : random.nextInt(spread) - 128 + spread % 2);
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).distinct().sorted().toArray();
    int[] expected =
        Arrays.stream(values)
            .mapToInt(value -> Double.isNaN(value) ? -1 : Arrays.binarySearch(sorted, value))
            .toArray();
    String[] texts =
        Arrays.stream(values)
            .mapToObj(value -> Double.isNaN(value) ? null : "t" + (value + 2000))
            .toArray(String[]::new);
    for (Column column :
        List.of(
            Column.ofNumbers("whole", values),
            Column.ofNumbers("fractions", Vectors.scaled(0.3, values)),
            Column.ofText("text", texts))) {
      Ranks ranks = Ranks.of(column);
      assertThat(ranks.ofRow()).isEqualTo(expected);
      assertThat(ranks.refined(ranks).ofRow()).isEqualTo(expected);
      assertThat(Ranks.constant(rows).refined(ranks).firstRows()).isEqualTo(ranks.firstRows());
      assertThat(Ranks.upTo(sorted.length - 1, column)).isEmpty();
    }
  }
}
