package org.prlogistic.io.internal.format;

import java.io.IOException;
import java.nio.file.Path;

/** A kind of data file, recognised by its content. */
public interface TableFormat {
  /** Whether a file that starts with these bytes (up to 4,096) is of this kind. */
  boolean recognises(byte[] head);

  /**
   * Reads the wanted columns of a plain, seekable file; refuses a damaged one with an
   * InputException.
   */
  Contents read(Path file, ReadRequest request) throws IOException;
}
