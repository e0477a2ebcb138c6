package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.report.Block.Fact;
import org.prlogistic.message.Note;
import org.prlogistic.result.ModelSummary;
import org.prlogistic.result.Provenance;
import org.prlogistic.result.RowCounts;

/** The parts that reports of estimates and of comparisons share. */
final class Sections {
  private Sections() {}

  /** The model, its rows and its further parameters; then the seed, if there is one. */
  static Block model(ModelSummary model, Provenance provenance) {
    RowCounts rows = model.rows();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Model", model.description()));
    facts.add(new Fact("Formula", model.formula()));
    subset(provenance).ifPresent(subset -> facts.add(new Fact("Subset", subset)));
    facts.add(new Fact("Rows", rows(rows)));
    facts.add(
        new Fact(
            "Outcome",
            model.outcome()
                + " in "
                + Numerals.count(rows.events())
                + " of "
                + Words.count(rows.people(), "observation")));
    List<String> parameters = new ArrayList<>();
    for (Map.Entry<String, Double> entry : model.parameters().entrySet()) {
      parameters.add(parameterName(entry.getKey()) + " " + Figures.brief(entry.getValue()));
    }
    if (!parameters.isEmpty()) {
      facts.add(new Fact("Parameters", String.join(", ", parameters)));
    }
    provenance.seed().ifPresent(seed -> facts.add(new Fact("Seed", Long.toString(seed))));
    return new Block.Facts(facts);
  }

  /** Whether the model holds anything besides one exposure. */
  static boolean isAdjusted(ModelSummary model) {
    return model.predictors().size() > 1;
  }

  /** The condition that chose the rows, if any did. */
  static Optional<String> subset(Provenance provenance) {
    return provenance.options().getOrDefault("subset", List.of()).stream().findFirst();
  }

  private static String rows(RowCounts rows) {
    return Numerals.count(rows.used())
        + " used, "
        + (rows.dropped() == 0
            ? "none dropped"
            : Numerals.count(rows.dropped()) + " dropped for missing values")
        + (rows.excluded() == 0
            ? ""
            : ", " + Numerals.count(rows.excluded()) + " outside the subset or of zero weight");
  }

  private static String parameterName(String name) {
    return switch (name) {
      case "sd" -> "random-intercept standard deviation (sd)";
      case "icc" -> "intraclass correlation (icc)";
      case "correlation" -> "working correlation";
      default -> name;
    };
  }

  /** Nothing when there are no notes. */
  static List<Block> notes(List<Note> notes) {
    return notes.isEmpty()
        ? List.of()
        : List.of(
            new Block.Heading("Notes"),
            new Block.Bullets(notes.stream().map(Note::message).toList()));
  }

  static List<Block> provenance(Provenance provenance) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Software", "prlogistic " + provenance.version()));
    facts.add(new Fact("Data", provenance.data()));
    provenance.dataSha256().ifPresent(digest -> facts.add(new Fact("SHA-256", digest)));
    provenance.seed().ifPresent(seed -> facts.add(new Fact("Seed", Long.toString(seed))));
    List<String> options = new ArrayList<>();
    provenance
        .options()
        .forEach((name, values) -> options.add((name + " " + String.join(", ", values)).strip()));
    if (!options.isEmpty()) {
      facts.add(new Fact("Options", String.join("; ", options)));
    }
    return List.of(new Block.Heading("Provenance"), new Block.Facts(facts));
  }
}
