package org.prlogistic.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.prlogistic.message.Note;

/**
 * The streams of one run. Results go to {@code out}; notes, progress and refusals to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Console(InputStream in, Writer out, Writer err, boolean terminal) {
  void print(String result) {
    try {
      out.write(result);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void tell(String message) {
    PrintWriter printer = new PrintWriter(err);
    printer.print(message);
    printer.flush();
  }

  void tell(List<Note> notes) {
    notes.forEach(note -> tell("Note: " + note.message().replaceAll("\\p{Cntrl}", " ") + "\n"));
  }
}
