package org.prlogistic.io.internal.records;

import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.format.ReadLimits;
import org.prlogistic.message.InputException;

/** The messages that turn a file down. */
public record Refusals(String fileName) {
  /** The file ends before its own headers say it should. */
  public InputException truncated() {
    return new InputException(
        Words.quote(fileName)
            + " ends too soon: it is truncated or damaged. Download or save it again.");
  }

  /** The file contradicts its format. */
  public InputException damaged(String fault) {
    return new InputException(
        Words.quote(fileName) + " is damaged: " + fault + ". Download or save it again.");
  }

  /** The file may be sound, but is of a kind or size that is not read. */
  public InputException unsupported(String reason, String remedy) {
    return new InputException(
        Words.quote(fileName) + " cannot be read: " + reason + ". " + remedy + ".");
  }

  /** Refuses the file as damaged unless the condition holds. */
  public void require(boolean sound, String fault) {
    if (!sound) {
      throw damaged(fault);
    }
  }

  /** A number of columns that is within the limit. */
  public int columnCount(long count) {
    require(count >= 0, "its number of columns is negative");
    if (count == 0) {
      throw unsupported("it has no columns", "Check that it is the right file");
    }
    if (count > ReadLimits.COLUMNS) {
      throw unsupported(
          "it declares more than " + Words.count(ReadLimits.COLUMNS, "column"),
          "If it is not damaged, save a copy with fewer");
    }
    return (int) count;
  }

  /** A length of text that is within the limit. */
  public int textLength(long bytes) {
    if (bytes > ReadLimits.CELL_BYTES) {
      throw unsupported(
          "it holds a text of more than " + Words.count(ReadLimits.CELL_BYTES, "byte"),
          "If it is not damaged, save a copy without that column");
    }
    return (int) bytes;
  }
}
