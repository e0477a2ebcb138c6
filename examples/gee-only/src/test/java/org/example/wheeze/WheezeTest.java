package org.example.wheeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.prlogistic.PrLogistic;
import org.prlogistic.spi.ModelBackend;

class WheezeTest {
  private final PrLogistic pr = PrLogistic.create();

  @Test
  void seesNoOtherBackend() {
    assertThat(pr.backends()).extracting(ModelBackend::name).containsExactly("gee");
    assertThatThrownBy(() -> pr.fit("wheeze ~ smoke", Wheeze.VISITS))
        .hasMessageContaining("org.prlogistic:prlogistic-glm");
  }

  /** With equal clusters and no covariate the ratio is the crude one, (5/8) / (2/8). */
  @Test
  void givesTheCrudeRatio() {
    assertThat(Wheeze.ratio(pr).estimate()).isCloseTo(2.5, within(1e-9));
  }
}
