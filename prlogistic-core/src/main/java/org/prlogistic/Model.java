package org.prlogistic;

import java.util.Optional;
import org.prlogistic.internal.design.DataOptions;
import org.prlogistic.internal.formula.Expression;
import org.prlogistic.internal.formula.Formula;
import org.prlogistic.message.InputException;

/**
 * A formula, with how to read the table's rows and columns for it. Immutable.
 *
 * <pre>{@code
 * Model model = Model.of("low ~ smoke + race + age").reference("race", "White").subset("age >= 20");
 * }</pre>
 */
public final class Model {
  private final Formula formula;
  private final DataOptions options;

  private Model(Formula formula, DataOptions options) {
    this.formula = formula;
    this.options = options;
  }

  /**
   * Parses a Wilkinson formula, as R writes them.
   *
   * @throws InputException with a caret at the place, if it cannot be read
   */
  public static Model of(String formula) {
    return new Model(Formula.parse(formula), DataOptions.NONE);
  }

  /** Uses only the rows where a condition holds, such as {@code age >= 20 & race != 'Black'}. */
  public Model subset(String condition) {
    return new Model(
        formula,
        new DataOptions(
            Optional.of(Expression.parse(condition, "The subset")),
            options.factors(),
            options.references(),
            options.event(),
            options.frequency(),
            options.imputation(),
            options.carried()));
  }

  /** Treats a numeric column as categorical. */
  public Model factor(String column) {
    return new Model(
        formula,
        new DataOptions(
            options.subset(),
            Copies.plus(options.factors(), column),
            options.references(),
            options.event(),
            options.frequency(),
            options.imputation(),
            options.carried()));
  }

  /**
   * Chooses a categorical variable's reference level, by label or code. The default is its first.
   */
  public Model reference(String variable, String level) {
    return new Model(
        formula,
        new DataOptions(
            options.subset(),
            options.factors(),
            Copies.plus(options.references(), variable, level),
            options.event(),
            options.frequency(),
            options.imputation(),
            options.carried()));
  }

  /**
   * Says which value of the outcome is the event, by label or code. 1, true and yes need no saying.
   */
  public Model event(String value) {
    return new Model(
        formula,
        new DataOptions(
            options.subset(),
            options.factors(),
            options.references(),
            Optional.of(value),
            options.frequency(),
            options.imputation(),
            options.carried()));
  }

  /** Names the column that says how many identical people each row stands for. */
  public Model frequency(String column) {
    return new Model(
        formula,
        new DataOptions(
            options.subset(),
            options.factors(),
            options.references(),
            options.event(),
            Optional.of(column),
            options.imputation(),
            options.carried()));
  }

  /**
   * Names the column that numbers stacked imputations; rows numbered 0 are ignored. Each imputation
   * is fitted with one shared coding, and estimates are pooled by Rubin's rules.
   */
  public Model imputation(String column) {
    return new Model(
        formula,
        new DataOptions(
            options.subset(),
            options.factors(),
            options.references(),
            options.event(),
            options.frequency(),
            Optional.of(column),
            options.carried()));
  }

  /**
   * Keeps a column that is not in the formula, for {@link Standardisation#by}. Rows missing it are
   * dropped.
   */
  public Model carrying(String column) {
    boolean inFormula =
        formula.predictors().stream().anyMatch(variable -> variable.name().equals(column));
    return inFormula
        ? this
        : new Model(
            formula,
            new DataOptions(
                options.subset(),
                options.factors(),
                options.references(),
                options.event(),
                options.frequency(),
                options.imputation(),
                Copies.plus(options.carried(), column)));
  }

  Formula formula() {
    return formula;
  }

  DataOptions options() {
    return options;
  }
}
