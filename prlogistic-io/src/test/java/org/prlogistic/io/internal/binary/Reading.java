package org.prlogistic.io.internal.binary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.io.internal.format.TableFormat;
import org.prlogistic.message.ProgressListener;
import org.prlogistic.table.Column;

/** Reads bytes as a file. */
final class Reading {
  static final ReadRequest EVERYTHING =
      new ReadRequest("data", name -> true, Optional.empty(), ProgressListener.NONE);

  private Reading() {}

  static Optional<TableFormat> formatOf(byte[] bytes) {
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, 4096));
    return BinaryFormats.all().stream().filter(format -> format.recognises(head)).findFirst();
  }

  static Contents read(byte[] bytes) {
    return read(bytes, EVERYTHING);
  }

  static Contents read(byte[] bytes, ReadRequest request) {
    try {
      Path file = Files.createTempFile("binary", null);
      try {
        return formatOf(bytes).orElseThrow().read(Files.write(file, bytes), request);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Column column(Contents contents, String name) {
    return contents.columns().stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }

  static List<String> codes(Contents contents, String name) {
    Column column = column(contents, name);
    return IntStream.range(0, column.size()).mapToObj(column::code).toList();
  }

  static List<String> texts(Contents contents, String name) {
    Column column = column(contents, name);
    return IntStream.range(0, column.size()).mapToObj(column::text).toList();
  }
}
