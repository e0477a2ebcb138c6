package org.prlogistic.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prlogistic.glm.Fixtures.BIRTHS;
import static org.prlogistic.glm.Fixtures.ENGINE;
import static org.prlogistic.glm.Fixtures.codes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prlogistic.Standardisation;
import org.prlogistic.spi.ModelFit;
import org.prlogistic.table.Table;
import org.prlogistic.testing.Simulated;

/** Notes on results that are computed rightly but are easy to misread. */
class CautionsTest {
  private static final Standardisation ALL = Standardisation.marginal();

  private static List<String> notes(ModelFit fit, Standardisation standardisation) {
    return codes(ENGINE.estimate(fit, standardisation).notes());
  }

  private static List<String> withExposedClusters(int exposed) {
    Table table = Simulated.with(Simulated.table(60, 1), "x", row -> row < 8 * exposed ? 1 : 0);
    return notes(ENGINE.fit("y ~ x + z", table, Glm.logit().clusteredBy("id")), ALL);
  }

  @Test
  void aLevelInFewOfManyClusters() {
    assertThat(withExposedClusters(1)).contains("singular-covariance", "few-clusters-at-level");
    assertThat(withExposedClusters(19)).containsExactly("few-clusters-at-level");
    assertThat(withExposedClusters(41)).containsExactly("few-clusters-at-level");
    assertThat(withExposedClusters(20)).isEmpty();
  }

  @Test
  void aShiftThatLeavesTheData() {
    ModelFit fit = ENGINE.fit("low ~ age", BIRTHS);
    assertThat(notes(fit, ALL.shift("age", 10))).isEmpty();
    assertThat(notes(fit, ALL.shift("age", -20))).containsExactly("outside-range");
  }

  @Test
  void aShiftOfAVariableThatIsOnlyCut() {
    ModelFit cut = ENGINE.fit("low ~ I(age > 25)", BIRTHS);
    assertThat(notes(cut, ALL)).containsExactly("shift-across-cut");
    assertThat(notes(cut, ALL.between("age", 20, 30))).isEmpty();
    assertThat(notes(ENGINE.fit("low ~ age + I(age > 25)", BIRTHS), ALL)).isEmpty();
  }
}
