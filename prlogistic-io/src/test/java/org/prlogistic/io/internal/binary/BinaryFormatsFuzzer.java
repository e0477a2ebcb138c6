package org.prlogistic.io.internal.binary;

import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;
import org.prlogistic.table.Table;

/** Jazzer's target: any bytes give either a table that can be shown or an InputException. */
public final class BinaryFormatsFuzzer {
  private BinaryFormatsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    if (Reading.formatOf(bytes).isEmpty()) {
      return;
    }
    Contents contents;
    try {
      contents = Reading.read(bytes);
    } catch (InputException refused) {
      return;
    }
    Table.Builder table = Table.builder();
    for (Column column : contents.columns()) {
      table.add(column); // Throws on a repeated name or a column of another length.
      for (int row = 0; row < column.size(); row++) {
        if (column.text(row).isEmpty() != column.isMissing(row)) {
          throw new AssertionError("Only a missing cell may be shown as empty: " + column.name());
        }
      }
    }
  }
}
