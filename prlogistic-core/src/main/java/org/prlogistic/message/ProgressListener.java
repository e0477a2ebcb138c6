package org.prlogistic.message;

/**
 * Hears how long work advances, and can stop it. It may be called from several threads at once.
 *
 * <pre>{@code
 * pr.withListener((task, done, total) -> System.err.println(task + " " + done + "/" + total));
 * }</pre>
 */
@FunctionalInterface
public interface ProgressListener {
  /** Ignores progress and never cancels. */
  ProgressListener NONE = (task, done, total) -> {};

  /**
   * Reports a step.
   *
   * @param task what is under way: {@code Reading}, {@code Fitting}, {@code Bootstrap}
   * @param done the steps finished so far
   * @param total the steps in all, or −1 when that is not known
   */
  void advanced(String task, long done, long total);

  /**
   * Asked between steps: true ends the work with a {@link
   * java.util.concurrent.CancellationException}.
   */
  default boolean isCancelled() {
    return false;
  }
}
