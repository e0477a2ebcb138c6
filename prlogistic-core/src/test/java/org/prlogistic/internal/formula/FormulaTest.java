package org.prlogistic.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prlogistic.message.InputException;

/** The expected terms are those of R's terms(). */
class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a * b + c; a b c a:b",
        "(a + b + c)^2 - a:c; a b c a:b b:c",
        "a + b:c * d; a d b:c b:c:d",
        "(a + b)/c; a b a:b:c",
        "b:a + a:b + a:a; a b:a",
        ". - b + (1 | c); a"
      })
  void expandsTerms(String right, String terms) {
    assertThat(Formula.parse("y ~ " + right).withDot(List.of("y", "a", "b", "c")).terms())
        .map(term -> String.join(":", term.stream().map(Component::label).toList()))
        .containsExactly(terms.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "y ~ a + * b; 8; expected a column",
        "y ~ (a + b; 4; never closed",
        "y ~ a + b); 9; closes nothing",
        "y ~ age^2; 7; I(x^2)",
        "y ~ birth weight; 10; backticks",
        "y ~ I(a = 1); 8; write ==",
        "y ~ I(1 < a < 3); 12; do not chain",
        "y ~ a + (a | g); 8; random slopes",
        "y ~ age-group; 8; backticks",
        "y ~ a - (1 | g); 8; removes an earlier term",
        "y ~ sin(a); 4; no function",
        "bmi > 30 ~ a; 4; inside I()"
      })
  void anErrorHasACaretAtItsPlace(String formula, int place, String words) {
    assertThatThrownBy(() -> Formula.parse(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words)
        .hasMessageEndingWith("\n  " + formula + "\n  " + " ".repeat(place) + "^");
  }

  @Test
  void hugeFormulasAreRefused() {
    assertThatThrownBy(() -> Formula.parse("y ~ " + "(".repeat(50_000)))
        .hasMessageContaining("nests");
    assertThatThrownBy(() -> Formula.parse("y ~ a*b*c*d*e*f*g*h*i*j*k*l"))
        .hasMessageContaining("2,000 terms");
  }

  @Test
  void theFuzzerReachesDesigns() {
    assertThat(FormulaFuzzer.accepted("x > 2")).isEqualTo(2);
    assertThat(FormulaFuzzer.accepted("a + ns(x, 2)")).isEqualTo(1);
  }
}
