package org.prlogistic.io.internal.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.io.internal.format.TableFormat;

/** Excel's zipped XML workbooks. The libraries that read them are loaded only for such a file. */
public final class XlsxFormat implements TableFormat {
  @Override
  public boolean recognises(byte[] head) {
    return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }

  @Override
  public Contents read(Path file, ReadRequest request) throws IOException {
    return WorkbookReader.read(file, request);
  }
}
