package org.prlogistic.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.prlogistic.internal.text.Words;
import org.prlogistic.io.internal.binary.BinaryFormats;
import org.prlogistic.io.internal.delimited.DelimitedFormat;
import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.io.internal.format.ReadRequest;
import org.prlogistic.io.internal.format.TableFormat;
import org.prlogistic.io.internal.xlsx.XlsxFormat;
import org.prlogistic.message.InputException;
import org.prlogistic.table.Column;
import org.prlogistic.table.Origin;
import org.prlogistic.table.Table;

/** Reads a file or a stream, packed or not, in whichever format its content shows. */
public final class TableReader {
  private static final int HEAD_BYTES = 4096;

  private final ReadRequest request;

  public TableReader(ReadRequest request) {
    this.request = request;
  }

  public Table read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a data file in it.");
    }
    try {
      if (Files.isRegularFile(file)) {
        return readStored(file);
      }
      try (InputStream pipe = Files.newInputStream(file)) {
        return read(pipe);
      }
    } catch (NoSuchFileException absent) {
      throw new InputException("There is no file " + file + "." + nearName(file), absent);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  public Table read(InputStream in) {
    try (ScratchFile copy = new ScratchFile()) {
      return readStored(copy.fill(in, request));
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private Table readStored(Path file) throws IOException {
    try (FileDigest digest = new FileDigest(file, request.listener())) {
      byte[] head = head(file);
      boolean packed = head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
      Contents contents = packed ? unpack(file) : parse(file, request.reportingTo(digest));
      Map<String, String> readAs = new LinkedHashMap<>(contents.readAs());
      if (packed) {
        readAs.put("compression", "gzip");
      }
      Table.Builder table = Table.builder();
      contents.notes().forEach(table::note);
      for (Column column : contents.columns()) {
        table.add(request.missing().apply(column));
        request.missing().unmet(column.name()).ifPresent(table::note);
      }
      Optional<String> sha256 = Optional.of(digest.finish());
      return table
          .origin(
              new Origin(
                  request.name(), sha256, readAs, contents.unreadColumns(), contents.locator()))
          .build();
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private Contents unpack(Path file) throws IOException {
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(stored, 1 << 16);
        ScratchFile plain = new ScratchFile()) {
      return parse(plain.fill(in, request), request);
    } catch (EOFException | ZipException damaged) {
      throw new InputException(
          request.name()
              + " is a gzip file that is cut short or damaged. Copy or download it again.",
          damaged);
    }
  }

  private static Contents parse(Path file, ReadRequest request) throws IOException {
    byte[] head = head(file);
    if (head.length == 0) {
      throw new InputException(request.name() + " is empty. Export or copy the data again.");
    }
    OtherFormats.refuseKnown(head, request.name());
    List<TableFormat> formats = new ArrayList<>(BinaryFormats.all());
    formats.add(new XlsxFormat());
    formats.add(new DelimitedFormat());
    for (TableFormat format : formats) {
      if (format.recognises(head)) {
        return format.read(file, request);
      }
    }
    throw OtherFormats.unknown(request.name());
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  private InputException unreadable(IOException failure) {
    String reason =
        failure instanceof AccessDeniedException
            ? "permission denied for " + failure.getMessage()
            : failure.getMessage();
    return new InputException(
        request.name()
            + " could not be read ("
            + reason
            + "). Check the file and your right to read it.",
        failure);
  }

  private static String nearName(Path file) {
    String[] siblings = file.toAbsolutePath().resolveSibling(".").toFile().list();
    List<String> names = siblings == null ? List.of() : Arrays.stream(siblings).sorted().toList();
    String typed = String.valueOf(file.getFileName());
    return Words.nearest(typed, names)
        .or(() -> names.stream().filter(name -> name.startsWith(typed + ".")).findFirst())
        .filter(name -> !name.equals(typed))
        .map(name -> " Did you mean " + Words.quote(name) + "?")
        .orElse(" Check its name and folder.");
  }
}
