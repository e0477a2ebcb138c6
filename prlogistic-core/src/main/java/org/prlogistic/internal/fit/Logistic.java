package org.prlogistic.internal.fit;

/** ℓ = y η − log(1 + exp(η)). */
public enum Logistic implements Likelihood {
  LIKELIHOOD;

  @Override
  public void evaluate(double eta, double y, Point point) {
    // μ and 1 − μ both come from exp(−|η|). No step branches on the data, whose signs are random.
    double size = Math.abs(eta);
    double odds = Math.exp(-size);
    double larger = 1 / (1 + odds);
    double smaller = odds * larger;
    double positive = 1 - (Double.doubleToRawLongBits(eta) >>> 63);
    point.value = (y - positive) * eta + Math.log(larger);
    point.score = (y - positive) + (2 * positive - 1) * smaller;
    point.curvature = smaller * larger;
  }

  @Override
  public double link(double mean) {
    return Math.log(mean / (1 - mean));
  }
}
