package org.prlogistic.internal.design;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.prlogistic.internal.formula.Expression;

/**
 * How the table's rows and columns are to be read by a model.
 *
 * @param references each variable's reference level, by label or code
 * @param carried columns kept for subgroups though the formula does not use them
 */
public record DataOptions(
    Optional<Expression> subset,
    List<String> factors,
    Map<String, String> references,
    Optional<String> event,
    Optional<String> frequency,
    Optional<String> imputation,
    List<String> carried) {
  public static final DataOptions NONE =
      new DataOptions(
          Optional.empty(),
          List.of(),
          Map.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of());

  /** Every column that these options name. */
  public Set<String> columns() {
    Set<String> columns = new LinkedHashSet<>(factors);
    subset.ifPresent(
        expression -> expression.variables().forEach(variable -> columns.add(variable.column())));
    columns.addAll(references.keySet());
    frequency.ifPresent(columns::add);
    imputation.ifPresent(columns::add);
    columns.addAll(carried);
    return columns;
  }

  /** The options by their command-line names. */
  public Map<String, List<String>> flags() {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    flags.put("subset", subset.map(Expression::text).stream().toList());
    flags.put("factor", factors);
    flags.put(
        "reference",
        references.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .toList());
    flags.put("event", event.stream().toList());
    flags.put("frequency", frequency.stream().toList());
    flags.put("imputation", imputation.stream().toList());
    return flags;
  }
}
