package org.prlogistic.io.internal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;

class NumberCellsTest {
  private static final Refusals REFUSALS = new Refusals("data");

  @ParameterizedTest
  @ValueSource(doubles = {7, -128, 0.5, 300})
  void keepsEveryValueWhenALateOneIsWide(double late) {
    double[] values = new double[5000];
    Arrays.setAll(values, row -> row == 2500 ? late : row % 7 == 0 ? Double.NaN : row % 255 - 127);
    NumberCells cells = new NumberCells(new MemoryBudget(REFUSALS));
    Arrays.stream(values).forEach(cells::add);
    Column column = cells.toColumn("x");
    assertThat(IntStream.range(0, column.size()).mapToDouble(column::number).toArray())
        .isEqualTo(values);
  }

  @Test
  void smallCodesFitWhereWideNumbersAreRefused() {
    assertThat(fill(1).size()).isEqualTo(50_000);
    assertThatThrownBy(() -> fill(0.5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-Xmx");
  }

  private static Column fill(double value) {
    NumberCells cells = new NumberCells(new MemoryBudget(REFUSALS, 100_000));
    DoubleStream.generate(() -> value).limit(50_000).forEach(cells::add);
    return cells.toColumn("x");
  }
}
