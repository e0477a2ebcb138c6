package org.prlogistic.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A parsed formula.
 *
 * @param outcome one expression, or the events and non-events of {@code cbind}
 * @param terms each a product of components; main effects first, as R orders them
 * @param groups the grouping columns of {@code (1 | group)} terms
 * @param removed the columns in terms that follow a minus sign
 * @param hasDot whether {@code .} occurs
 */
public record Formula(
    String text,
    List<Expression> outcome,
    boolean intercept,
    List<List<Component>> terms,
    List<String> groups,
    List<String> removed,
    boolean hasDot) {
  /** Parses with {@code .} standing for nothing yet. */
  public static Formula parse(String text) {
    return new FormulaParser(text, List.of()).formula();
  }

  /** The formula with {@code .} standing for those of the columns that are not outcome or group. */
  public Formula withDot(List<String> columns) {
    List<String> rest = new ArrayList<>(columns);
    rest.removeAll(groups);
    outcome.forEach(side -> side.variables().forEach(variable -> rest.remove(variable.column())));
    return hasDot ? new FormulaParser(text, rest).formula() : this;
  }

  /** The distinct components, in the order of the terms. */
  public List<Component> components() {
    Map<String, Component> byLabel = new LinkedHashMap<>();
    terms.forEach(
        term -> term.forEach(component -> byLabel.putIfAbsent(component.label(), component)));
    return List.copyOf(byLabel.values());
  }

  /** The distinct variables of the right side. */
  public List<Expression.Variable> predictors() {
    Map<String, Expression.Variable> byName = new LinkedHashMap<>();
    components()
        .forEach(
            component ->
                component
                    .argument()
                    .variables()
                    .forEach(variable -> byName.putIfAbsent(variable.name(), variable)));
    return List.copyOf(byName.values());
  }

  /** The expressions of both sides. */
  public List<Expression> expressions() {
    return Stream.concat(outcome.stream(), components().stream().map(Component::argument)).toList();
  }

  /** The variables of both sides and the groups, with repeats. */
  public List<Expression.Variable> variables() {
    return Stream.concat(
            expressions().stream().flatMap(expression -> expression.variables().stream()),
            groups.stream().map(Expression.Variable::of))
        .toList();
  }
}
