package org.prlogistic.internal.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.prlogistic.internal.formula.Tokens.Kind;
import org.prlogistic.internal.formula.Tokens.Token;
import org.prlogistic.internal.text.Numerals;

/** Reads a Wilkinson formula and expands it. A term is the set of its components' numbers. */
final class FormulaParser {
  private static final int MOST_TERMS = 2_000;

  private final String text;
  private final List<String> dotColumns;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Component> components = new ArrayList<>();
  private final Map<String, Integer> numberOfLabel = new HashMap<>();
  private final Set<String> groups = new LinkedHashSet<>();
  private final Set<String> removed = new LinkedHashSet<>();
  private boolean intercept = true;
  private boolean hasDot;

  FormulaParser(String text, List<String> dotColumns) {
    this.text = text;
    this.dotColumns = dotColumns;
    tokens = new Tokens(text, "The formula");
    expressions = new ExpressionParser(tokens);
  }

  Formula formula() {
    List<Expression> outcome = outcome();
    if (!tokens.accept("~")) {
      boolean computed =
          tokens.peek().kind() == Kind.SYMBOL && text.indexOf('~', tokens.peek().position()) >= 0;
      if (computed) {
        throw tokens.error(
            tokens.peek(), "a computed outcome goes inside I(), as in I(bmi >= 30) ~ sex + age");
      }
      throw tokens.peek().isName()
          ? tokens.unexpected("'~'")
          : tokens.error(
              tokens.peek(),
              "expected '~' after the outcome. Write the whole formula in quotes, as in \"low ~"
                  + " smoke + age\"");
    }
    Set<BitSet> terms = sum();
    tokens.end("'+' between terms");
    return new Formula(
        text,
        outcome,
        intercept,
        terms.stream()
            .sorted(Comparator.comparingInt(BitSet::cardinality))
            .map(term -> term.stream().mapToObj(components::get).toList())
            .toList(),
        List.copyOf(groups),
        List.copyOf(removed),
        hasDot);
  }

  private List<Expression> outcome() {
    if (tokens.peek().is("(")) {
      return List.of(expressions.expression());
    }
    if (!tokens.atCall("cbind")) {
      return List.of(expressions.columnOrCall("the outcome, as in low ~ smoke + age"));
    }
    Token bracket = tokens.open();
    Expression events = expressions.expression();
    if (!tokens.accept(",")) {
      throw tokens.unexpected("',' as in cbind(events, non_events)");
    }
    Expression nonEvents = expressions.expression();
    tokens.close(bracket);
    return List.of(events, nonEvents);
  }

  private Set<BitSet> sum() {
    Set<BitSet> terms = new LinkedHashSet<>();
    boolean adding = !tokens.accept("-");
    if (adding) {
      tokens.accept("+");
    }
    while (true) {
      Token next = tokens.peek();
      if (next.kind() == Kind.NUMBER && (next.text().equals("0") || next.text().equals("1"))) {
        intercept = tokens.take().text().equals("1") == adding;
      } else if (adding) {
        terms = union(terms, product());
      } else {
        terms = without(terms, next);
      }
      adding = tokens.accept("+");
      if (!adding && !tokens.accept("-")) {
        return terms;
      }
    }
  }

  private Set<BitSet> product() {
    Set<BitSet> terms = interaction();
    while (tokens.peek().is("*") || tokens.peek().is("/")) {
      boolean crossed = tokens.take().is("*");
      Set<BitSet> right = interaction();
      // a / b nests b in all of a: a + a:b.
      BitSet outer = new BitSet();
      terms.forEach(outer::or);
      terms =
          crossed
              ? union(union(terms, right), pairs(terms, right))
              : union(terms, pairs(Set.of(outer), right));
    }
    return terms;
  }

  private Set<BitSet> interaction() {
    Set<BitSet> terms = power();
    while (tokens.accept(":")) {
      terms = pairs(terms, power());
    }
    return terms;
  }

  private Set<BitSet> power() {
    boolean bracketed = tokens.peek().is("(") || tokens.peek().text().equals(".");
    Set<BitSet> base = atom();
    Token caret = tokens.peek();
    if (!tokens.accept("^")) {
      return base;
    }
    if (!bracketed) {
      throw tokens.error(
          caret,
          "in a formula ^ crosses terms, so this would change nothing. For a power, write I(x^2)");
    }
    double order = expressions.number("a whole number, as in (a + b + c)^2");
    if (order < 1 || order != Math.rint(order)) {
      throw tokens.error(caret, "the order of interactions is a whole number from 1");
    }
    Set<BitSet> terms = base;
    for (int k = 1; k < Math.min(order, base.size()); k++) {
      terms = union(terms, pairs(terms, base));
    }
    return terms;
  }

  private Set<BitSet> atom() {
    Token token = tokens.peek();
    if (tokens.accept("(")) {
      return bracketed(token);
    }
    if (token.kind() == Kind.NAME && token.text().equals(".")) {
      tokens.take();
      hasDot = true;
      Set<BitSet> terms = new LinkedHashSet<>();
      dotColumns.forEach(
          column -> add(terms, term(Component.plain(Expression.Variable.of(column)))));
      return terms;
    }
    return Set.of(term(new ComponentParser(tokens, expressions).component()));
  }

  private Set<BitSet> bracketed(Token bracket) {
    if (tokens.peek().text().equals("1") && tokens.peek(1).is("|")) {
      tokens.take();
      tokens.take();
      do {
        if (!tokens.peek().isName()) {
          throw tokens.unexpected("the grouping column, as in (1 | school)");
        }
        groups.add(tokens.take().text());
      } while (tokens.accept("/") || tokens.accept(":"));
      tokens.close(bracket);
      return Set.of();
    }
    tokens.descend();
    Set<BitSet> terms = sum();
    tokens.ascend(1);
    if (tokens.peek().is("|") || tokens.peek().is("||")) {
      throw tokens.error(
          bracket, "random slopes are not supported, only a random intercept. Write (1 | group)");
    }
    tokens.close(bracket);
    return terms;
  }

  private BitSet term(Component component) {
    if (numberOfLabel.putIfAbsent(component.label(), components.size()) == null) {
      components.add(component);
    }
    BitSet term = new BitSet();
    term.set(Objects.requireNonNull(numberOfLabel.get(component.label())));
    return term;
  }

  /** Reads the terms after a minus sign. A dot may stand for columns that are not yet known. */
  private Set<BitSet> without(Set<BitSet> terms, Token start) {
    Set<BitSet> unwanted = product();
    unwanted.stream()
        .flatMapToInt(BitSet::stream)
        .mapToObj(components::get)
        .flatMap(component -> component.argument().variables().stream())
        .forEach(variable -> removed.add(variable.column()));
    Set<BitSet> rest = new LinkedHashSet<>(terms);
    if (!rest.removeAll(unwanted) && !hasDot) {
      throw tokens.error(
          start,
          "in a formula - removes an earlier term, and this is not one. For a difference, write I(a"
              + " - b); a name with a hyphen goes in `backticks`");
    }
    return rest;
  }

  private Set<BitSet> union(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> terms = new LinkedHashSet<>(left);
    right.forEach(term -> add(terms, term));
    return terms;
  }

  private Set<BitSet> pairs(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> terms = new LinkedHashSet<>();
    for (BitSet a : left) {
      for (BitSet b : right) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        add(terms, both);
      }
    }
    return terms;
  }

  private void add(Set<BitSet> terms, BitSet term) {
    if (terms.add(term) && terms.size() > MOST_TERMS) {
      throw tokens.error(
          tokens.peek(-1),
          "it expands to more than "
              + Numerals.count(MOST_TERMS)
              + " terms. Use fewer variables or interactions");
    }
  }
}
