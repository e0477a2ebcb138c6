package org.prlogistic.io;

/**
 * The forms that a {@link Report} takes.
 *
 * <pre>{@code
 * String json = Report.of(estimates).render(ReportFormat.JSON);
 * }</pre>
 */
public enum ReportFormat {
  /** Sentences and aligned tables, for a terminal. */
  TEXT,
  /** Everything in the result at full precision, for programs. */
  JSON,
  /** One tidy table with a row for each quantity, at full precision. It has no notes. */
  CSV,
  /** The text result with pipe tables, followed by its provenance. */
  MARKDOWN,
  /** One self-contained page with the tables, the plot and a methods paragraph. */
  HTML
}
