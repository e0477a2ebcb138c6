package org.prlogistic.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/**
 * Catches text that matches no row, or not the rows it seems to, which would otherwise select the
 * wrong people unseen.
 */
public final class Misspellings {
  private Misspellings() {}

  /** Refuses a bare word that is no column, but a value of the one that it is compared with. */
  public static void requireQuotes(Expression expression, Table table) {
    for (Expression node : expression.nodes()) {
      if (node instanceof Expression.Binary test
          && test.left() instanceof Expression.Variable left
          && test.right() instanceof Expression.Variable word
          && table.hasColumn(left.column())
          && !table.hasColumn(word.column())) {
        Column column = table.column(left.column());
        if (column.dictionary().contains(word.column())
            || column.labels().containsValue(word.column())) {
          throw new InputException(
              "There is no column "
                  + Words.quote(word.column())
                  + ". A value goes in quotes: "
                  + left.text()
                  + " "
                  + test.operator().symbol
                  + " "
                  + Words.quote(word.column())
                  + ".");
        }
      }
    }
  }

  /** Refuses a test that can never match; a list that matches in part gets notes. */
  public static List<Note> check(Expression expression, Table table) {
    List<Note> notes = new ArrayList<>();
    for (Expression node : expression.nodes()) {
      if (node instanceof Expression.Member member) {
        notes.addAll(check(member.value(), member.choices(), table));
      } else if (node instanceof Expression.Binary binary && binary.operator().isComparison()) {
        boolean equality =
            binary.operator() == Operator.EQUAL || binary.operator() == Operator.UNEQUAL;
        for (List<Expression> sides :
            List.of(binary.parts(), List.of(binary.right(), binary.left()))) {
          if (equality || holdsPlainNumbers(sides.get(0), sides.get(1), table)) {
            notes.addAll(check(sides.get(0), List.of(sides.get(1)), table));
          } else if (sides.get(0) instanceof Expression.Variable variable
              && sides.get(1) instanceof Expression.Quoted quoted) {
            notes.addAll(textOrder(binary, variable, quoted, table));
          }
        }
      }
    }
    return notes;
  }

  /** Text sorts letter by letter, so '120+' comes before '80'. That suits ISO dates alone. */
  private static List<Note> textOrder(
      Expression test, Expression.Variable variable, Expression.Quoted bound, Table table) {
    Column column = variable.from(table.column(variable.column()));
    if (column.isNumeric() || bound.value().matches("\\d{4}-\\d\\d(-\\d\\d.*)?")) {
      return List.of();
    }
    double[] holds = new Evaluator(Frame.of(table)).values(test);
    List<String> values =
        Arrays.stream(Ranks.of(column).firstRows())
            .filter(row -> holds[row] == 1)
            .mapToObj(column::text)
            .toList();
    return List.of(
        new Note(
            "text-order",
            Words.quote(variable.name())
                + " is text, so "
                + test.text()
                + " compares alphabetically. It holds for "
                + (values.isEmpty() ? "no value" : Words.quoteAll(values))
                + "; to choose others, use %in% c(...)."));
  }

  /** Whether numbers are ordered against a word, which has a meaning only if it is a label. */
  private static boolean holdsPlainNumbers(Expression side, Expression other, Table table) {
    if (side instanceof Expression.Variable variable && other instanceof Expression.Quoted quoted) {
      Column column = table.column(variable.column());
      return column.isNumeric() && !column.isDate() && Double.isNaN(Numerals.parse(quoted.value()));
    }
    return false;
  }

  private static List<Note> check(Expression side, List<Expression> choices, Table table) {
    if (!(side instanceof Expression.Variable variable)) {
      return List.of();
    }
    Evaluator evaluator = new Evaluator(Frame.of(table));
    List<String> absent =
        choices.stream()
            .filter(
                choice ->
                    choice instanceof Expression.Quoted
                        && Arrays.stream(
                                evaluator.values(
                                    new Expression.Binary(Operator.EQUAL, variable, choice)))
                            .noneMatch(value -> value == 1))
            .map(choice -> ((Expression.Quoted) choice).value())
            .toList();
    if (absent.isEmpty()) {
      return List.of();
    }
    Column column = variable.from(table.column(variable.column()));
    List<String> values =
        Arrays.stream(Ranks.of(column).firstRows()).mapToObj(column::text).toList();
    String message =
        "No row has "
            + Words.quote(variable.name())
            + " equal to "
            + Words.quoteAll(absent)
            + "."
            + Words.suggest(absent.get(0), values, "values");
    if (absent.size() == choices.size()) {
      throw new InputException(message);
    }
    return List.of(new Note("value-not-found", message));
  }
}
