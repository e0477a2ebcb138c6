package org.prlogistic.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.prlogistic.io.internal.format.ReadLimits;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.message.InputException;

/** A private, temporary copy of a stream, for formats that must seek or read twice. */
final class ScratchFile implements AutoCloseable {
  private final Path path;

  ScratchFile() throws IOException {
    path = Files.createTempFile("prlogistic", ".tmp");
  }

  /** Copies the stream, and returns where the copy is. */
  Path fill(InputStream in, ReadRequest request) throws IOException {
    byte[] buffer = new byte[1 << 18];
    long size = 0;
    // Deleted on exit too, so that an interrupted command leaves no one's data behind.
    path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(path)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > ReadLimits.UNPACKED_BYTES) {
          throw new InputException(
              request.name()
                  + " holds more than "
                  + (ReadLimits.UNPACKED_BYTES >> 30)
                  + " GB. Save it as a plain file, and read that.");
        }
        out.write(buffer, 0, count);
        request.advanced(size, -1);
      }
    }
    return path;
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
