package org.prlogistic.io.internal.records;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.message.InputException;
import org.prlogistic.message.ProgressListener;

class GatheringTest {
  private static final ReadRequest REQUEST =
      new ReadRequest("data", name -> true, Optional.empty(), ProgressListener.NONE);

  private final Gathering<String> gathering =
      new Gathering<>(
          REQUEST, new TextDecoder(REQUEST, ""), new MemoryBudget(new Refusals("data"), 100_000));

  @Test
  void countsTheUpkeepOfColumnsThatHaveNoRowsYet() {
    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 200; i++) {
                gathering.declare("v" + i);
                gathering.keepNumbers("v" + i, row -> 1, Map.of(), Optional.empty());
              }
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-Xmx");
  }

  @Test
  void countsEachDistinctTextOnce() throws IOException {
    gathering.keepTexts("t", row -> row, Map.of());
    for (int i = 0; i < 1000; i++) {
      gathering.add("x".repeat(1000), -1);
    }
    assertThatThrownBy(() -> gathering.add("y".repeat(50_000), -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-Xmx");
  }
}
