package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.prlogistic.result.Comparison;
import org.prlogistic.result.MethodResult;

/** Methods of a comparison that are shown under one heading. */
public record MethodGroup(String heading, List<MethodResult> methods) {
  /** The groups that have a method, each in the comparison's order. */
  public static List<MethodGroup> of(Comparison comparison) {
    List<MethodGroup> groups = new ArrayList<>();
    List<String> headings =
        Sections.isAdjusted(comparison.model())
            ? List.of("Unadjusted", "Adjusted", "Adjusted, from the logistic regression")
            : List.of("From the counts", "Other methods", "From the logistic regression");
    for (String heading : headings) {
      List<MethodResult> methods =
          comparison.methods().stream()
              .filter(row -> headings.get(place(row)).equals(heading))
              .toList();
      if (!methods.isEmpty()) {
        groups.add(new MethodGroup(heading, methods));
      }
    }
    return groups;
  }

  private static int place(MethodResult row) {
    return switch (row.method()) {
      case "crude-ratio", "crude-odds-ratio" -> 0;
      case "odds-ratio", "conditional", "means", "marginal" -> 2;
      default -> 1;
    };
  }
}
