package org.prlogistic.internal.inference;

import org.prlogistic.result.Limits;
import org.prlogistic.spi.Link;

/** The scale on which a measure is taken to be normal. */
public enum Scale {
  PLAIN,
  LOG,
  LOGIT,
  /** log(1 − x), for an attributable fraction. */
  LOG_COMPLEMENT;

  /** From this scale to the measure's own. */
  double back(double value) {
    return switch (this) {
      case PLAIN -> value;
      case LOG -> Math.exp(value);
      case LOGIT -> Link.LOGIT.mean(value);
      case LOG_COMPLEMENT -> -Math.expm1(value);
    };
  }

  Limits back(double lower, double upper) {
    return new Limits(Math.min(back(lower), back(upper)), Math.max(back(lower), back(upper)));
  }
}
