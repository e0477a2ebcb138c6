package org.prlogistic.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.prlogistic.Model;
import org.prlogistic.internal.text.Words;
import org.prlogistic.message.InputException;

/** The flags that say how a formula's rows and columns are read. */
final class ModelFlags {
  static final String FORMULA_HELP =
      "The model, as in R and in quotes: \"low ~ smoke * age + race + ns(lwt, 3)\".";

  private static final Flag DEFINE =
      Flag.repeatable(
          "define", "NAME=EXPRESSION", "Compute a column, as in \"obese = bmi >= 30\".");
  private static final Flag SUBSET =
      Flag.of(
          "subset",
          "CONDITION",
          "Use the rows where it holds, as in \"age >= 20 & race != 'Black'\".");
  private static final Flag FACTOR =
      Flag.repeatable("factor", "VAR", "Treat a numeric column as categorical.");
  private static final Flag REFERENCE =
      Flag.repeatable("reference", "VAR=LEVEL", "The reference level (default: the first).");
  private static final Flag EVENT =
      Flag.of(
          "event",
          "VALUE",
          "The outcome's value that counts as the event (default: 1, true or yes).");
  private static final Flag FREQUENCY =
      Flag.of("frequency", "VAR", "How many people each row stands for.");

  static final List<Flag> FLAGS = List.of(DEFINE, SUBSET, FACTOR, REFERENCE, EVENT, FREQUENCY);

  private ModelFlags() {}

  static Model model(Arguments arguments) {
    if (arguments.parameter(0).contains("~")
        && !Files.exists(Arguments.path(arguments.parameter(0)))) {
      throw new InputException(
          "There is no file "
              + Words.quote(arguments.parameter(0))
              + ". The file comes first, then the formula: prlogistic estimate data.csv \"low ~"
              + " smoke\"");
    }
    Model model = Model.of(arguments.parameter(1));
    for (Map.Entry<String, String> column : arguments.pairs(DEFINE, false).entrySet()) {
      model = model.define(column.getKey(), column.getValue());
    }
    model = arguments.text(SUBSET).map(model::subset).orElse(model);
    model = arguments.text(EVENT).map(model::event).orElse(model);
    model = arguments.text(FREQUENCY).map(model::frequency).orElse(model);
    for (String column : arguments.all(FACTOR)) {
      model = model.factor(column);
    }
    for (Map.Entry<String, String> reference : arguments.pairs(REFERENCE, false).entrySet()) {
      model = model.reference(reference.getKey(), reference.getValue());
    }
    return model;
  }
}
