package org.prlogistic.io.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.prlogistic.result.Contrast;
import org.prlogistic.result.Estimand;
import org.prlogistic.result.Estimates;
import org.prlogistic.result.HomogeneityTest;

/**
 * Contrasts that are shown under one heading: an exposure's levels or, with subgroups, one level in
 * each subgroup.
 */
public record ContrastGroup(String heading, List<Contrast> contrasts) {
  /** The groups, in order of first appearance. */
  public static List<ContrastGroup> of(Estimates estimates) {
    Map<List<String>, ContrastGroup> groups = new LinkedHashMap<>();
    for (Contrast contrast : estimates.contrasts()) {
      List<String> key =
          contrast.subgroup().isPresent()
              ? List.of(contrast.variable(), Labels.versus(contrast.level(), contrast.reference()))
              : List.of(contrast.variable());
      groups
          .computeIfAbsent(key, k -> new ContrastGroup(String.join(": ", k), new ArrayList<>()))
          .contrasts()
          .add(contrast);
    }
    return List.copyOf(groups.values());
  }

  /** Whether a test or a modification of this variable and level belongs here. */
  public boolean hasSubgroupsOf(String variable, String level) {
    Contrast first = contrasts.get(0);
    return first.subgroup().isPresent()
        && first.variable().equals(variable)
        && first.level().equals(level);
  }

  /** The test that this group's ratios are equal. */
  public Optional<HomogeneityTest> homogeneity(Estimates estimates) {
    return estimates.homogeneity().stream()
        .filter(test -> hasSubgroupsOf(test.variable(), test.level()))
        .findFirst();
  }

  /** A contrast's name under its heading. */
  public static String label(Contrast contrast, Estimand estimand) {
    return contrast.subgroup().isPresent()
        ? Labels.subgroup(estimand, contrast.subgroup().get())
        : Labels.versus(contrast.level(), contrast.reference());
  }

  /** A table with a row of figures for each contrast, under its group's heading. */
  static Block grid(
      Estimates estimates, List<Block.Header> headers, Function<Contrast, List<String>> figures) {
    List<Block.Row> rows = new ArrayList<>();
    for (ContrastGroup group : of(estimates)) {
      rows.add(Block.Row.heading(group.heading()));
      for (Contrast contrast : group.contrasts()) {
        rows.add(
            Block.Row.of(label(contrast, estimates.estimand()), figures.apply(contrast), true));
      }
    }
    List<Block.Header> all = new ArrayList<>(headers);
    all.add(0, Block.Header.left("Contrast"));
    return new Block.Grid(all, rows);
  }
}
