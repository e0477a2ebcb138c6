package org.prlogistic.internal.standardise;

import org.prlogistic.internal.formula.Expression;
import org.prlogistic.internal.formula.Frame;
import org.prlogistic.internal.numeric.Vectors;
import org.prlogistic.internal.values.Levels;
import org.prlogistic.table.Column;

/**
 * Weighted rows to predict for.
 *
 * @param observed the rows before anything was set
 * @param sampled whether these are the fit's own rows, which a resample reweights
 * @param atMeans whether to predict once, at the mean row, rather than average the predictions
 */
public record Population(
    Frame observed, Frame frame, double[] weights, boolean sampled, boolean atMeans) {
  /** Everyone with the variable set: a column of one cell sets them all alike. */
  public Population with(String variable, Column values) {
    return new Population(observed, frame.with(variable, values), weights, sampled, atMeans);
  }

  public Population with(String variable, double value) {
    return with(variable, Column.ofNumbers(variable, new double[] {value}));
  }

  /** Everyone with a continuous variable moved from where it is. */
  public Population shifted(Expression.Variable variable, double amount) {
    Column values = frame.column(variable);
    return with(
        variable.name(),
        Column.ofNumbers(
            variable.name(), Vectors.of(values.size(), row -> values.number(row) + amount)));
  }

  /** Only those who were observed at a level. */
  public Population where(Expression.Variable variable, Levels levels, int level) {
    int[] codes = levels.recognise(observed.column(variable));
    return new Population(
        observed,
        frame,
        Vectors.of(weights.length, row -> codes[row] == level ? weights[row] : 0),
        sampled,
        atMeans);
  }
}
