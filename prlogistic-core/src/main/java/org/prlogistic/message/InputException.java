package org.prlogistic.message;

/**
 * The work cannot be done as asked. The message names the column, the value or line, and the
 * remedy, and is fit to show to a user as it is. The command line prints it and exits with 2.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates a refusal.
   *
   * @param message the cause and the remedy, such as {@code There is no column 'smok'. Did you mean
   *     'smoke'?}
   */
  public InputException(String message) {
    super(message);
  }

  /**
   * Creates a refusal that keeps the failure behind it.
   *
   * @param message the cause and the remedy
   * @param cause the lower-level failure
   */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
