package org.prlogistic.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.prlogistic.Model;
import org.prlogistic.PrLogistic;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** A Jazzer target: whatever the text, only an InputException may come out. */
public final class FormulaFuzzer {
  private static final PrLogistic ENGINE = PrLogistic.create().withThreads(1);
  private static final Table TABLE =
      Table.builder()
          .numbers("y", 0, 1, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0)
          .numbers("x", 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, -1, Double.NaN)
          .text("a", "p", "q", "r", "p", "q", "r", "p", "q", "r", "p", null, "q")
          .text("b", "no", "no", "yes", "yes", "no", "no", "yes", "yes", "no", "no", "yes", "no")
          .add(
              Column.ofNumbers("c", new double[] {1, 1, 1, 2, 2, 2, 3, 3, 3, 1, 2, 3})
                  .withLabels(Map.of("1", "p", "2", "q")))
          .build();

  /** A byte above 127 stands for one of these, so that short inputs reach every construct. */
  private static final List<String> WORDS =
      List.of(
          "x",
          "a",
          "b",
          "c",
          "y",
          "+",
          "*",
          ":",
          ")",
          "I(",
          "log(",
          "is.na(",
          "factor(",
          "poly(x,",
          "ns(x,",
          "2)",
          "knots=c(",
          ",raw=T)",
          "%in%c(",
          "==",
          "'p'",
          "(1|",
          "cbind(",
          "TRUE",
          "1e308",
          "é",
          "😀");

  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    StringBuilder text = new StringBuilder();
    for (byte b : data) {
      text.append(b < 0 ? WORDS.get(-b % WORDS.size()) : Character.toString(b));
    }
    accepted(text.toString());
  }

  /** In how many roles the text gives a design: formula, right side, outcome, term and subset. */
  static long accepted(String text) {
    return Stream.<Supplier<Model>>of(
            () -> Model.of(text),
            () -> Model.of("y ~ " + text),
            () -> Model.of(text + " ~ x"),
            () -> Model.of("y ~ I(" + text + ")"),
            () -> Model.of("y ~ x").subset(text))
        .filter(FormulaFuzzer::builds)
        .count();
  }

  private static boolean builds(Supplier<Model> model) {
    try {
      if (!Arrays.stream(ENGINE.design(model.get(), TABLE).row(0)).allMatch(Double::isFinite)) {
        throw new AssertionError("The design holds a value that is not finite");
      }
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
