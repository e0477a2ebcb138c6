package org.prlogistic.gee;

import java.util.Map;
import org.prlogistic.internal.text.Numerals;

/**
 * R = (1 − α) I + α 11′, whose inverse is (I − α 11′ / (1 + (n − 1) α)) / (1 − α). A row counts by
 * its frequency.
 */
record Exchangeable(Panel panel, double alpha) implements WorkingCorrelation {
  static Exchangeable estimate(Panel panel, double[] residuals, double[] counts) {
    double[] f = panel.frequencies();
    double products = 0;
    double pairs = 0;
    double largest = 1;
    for (int c = 0; c < counts.length; c++) {
      double size = 0;
      double sum = 0;
      double squares = 0;
      for (int i = panel.start(c); i < panel.end(c); i++) {
        size += f[i];
        sum += f[i] * residuals[i];
        squares += f[i] * residuals[i] * residuals[i];
      }
      // The products over all ordered pairs are (Σr)² − Σr².
      products += counts[c] * (sum * sum - squares);
      pairs += counts[c] * size * (size - 1);
      largest = counts[c] > 0 ? Math.max(largest, size) : largest;
    }
    double alpha = pairs > 0 ? products / pairs : 0;
    if (!(alpha < 1 - 1e-9 && 1 + (largest - 1) * alpha > 1e-9)) {
      throw WorkingCorrelation.notPositiveDefinite(
          "exchangeable working correlation ("
              + Numerals.rounded(alpha, 3)
              + ", in clusters of up to "
              + Numerals.count((long) largest)
              + ")",
          "independence");
    }
    return new Exchangeable(panel, alpha);
  }

  @Override
  public void solve(int cluster, double[] values, int offset) {
    int start = panel.start(cluster);
    int rows = panel.end(cluster) - start;
    double size = 0;
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      size += panel.frequencies()[start + i];
      sum += panel.frequencies()[start + i] * values[offset + i];
    }
    double common = alpha * sum / (1 + (size - 1) * alpha);
    double scale = 1 / (1 - alpha);
    for (int i = 0; i < rows; i++) {
      values[offset + i] = (values[offset + i] - common) * scale;
    }
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("correlation", alpha);
  }
}
