package org.prlogistic.gee;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.prlogistic.internal.design.Design;
import org.prlogistic.internal.fit.ClusterRows;
import org.prlogistic.internal.text.Words;
import org.prlogistic.internal.values.Ranks;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;
import org.prlogistic.table.Column;

/**
 * The rows by cluster, and within a cluster by wave. The arrays are in that order.
 *
 * @param waves each row's wave, as a rank; all zero when waves do not matter
 */
record Panel(
    Design design,
    ClusterRows clusters,
    double[] outcomes,
    double[] frequencies,
    int[] waves,
    int waveCount,
    List<Note> notes) {
  static Panel of(Design design, String id, Optional<String> wave) {
    Ranks ranks =
        wave.map(name -> Ranks.of(design.column(name)))
            .orElseGet(() -> Ranks.constant(design.rowCount()));
    ClusterRows clusters = ClusterRows.of(design, id).orderedBy(ranks);
    Panel panel =
        new Panel(
            design,
            clusters,
            clusters.gather(design.observations().outcomes()),
            clusters.gather(design.observations().frequencies()),
            wave.isEmpty() ? ranks.ofRow() : ranks.select(clusters.rows()).ofRow(),
            ranks.count(),
            wave.map(name -> textOrder(design.column(name), ranks)).orElse(List.of()));
    wave.ifPresent(name -> panel.requireDistinctWaves(id, name));
    return panel;
  }

  int start(int cluster) {
    return clusters.starts()[cluster];
  }

  int end(int cluster) {
    return clusters.starts()[cluster + 1];
  }

  private void requireDistinctWaves(String id, String wave) {
    for (int c = 0; c < clusters.count(); c++) {
      for (int i = start(c); i < end(c); i++) {
        if (frequencies[i] > 1 || (i > start(c) && waves[i] == waves[i - 1])) {
          int row = clusters.rows()[i];
          throw new InputException(
              "The cluster with "
                  + Words.quote(id)
                  + " = "
                  + design.column(id).text(row)
                  + " has more than one observation at the wave "
                  + Words.quote(wave)
                  + " = "
                  + design.column(wave).text(row)
                  + " ("
                  + design.observations().frame().locate(row)
                  + "). --wave must tell a cluster's rows apart: correct the data, or use"
                  + " --correlation exchangeable.");
        }
      }
    }
  }

  private static List<Note> textOrder(Column wave, Ranks ranks) {
    return wave.isNumeric()
        ? List.of()
        : List.of(
            new Note(
                "wave-order",
                "The waves of "
                    + Words.quote(wave.name())
                    + " are text, and were sorted as "
                    + Words.quoteAll(Arrays.stream(ranks.firstRows()).mapToObj(wave::text).toList())
                    + ". If that is not their order in time, number them."));
  }
}
