package org.prlogistic.io.internal.report;

import java.util.List;
import org.prlogistic.message.Note;
import org.prlogistic.result.Provenance;

/** What a report says about one kind of result. */
public interface Content {
  /** What was estimated, in a line. */
  String title();

  /** The sentences and tables that every format for people shows. */
  List<Block> findings();

  /** A paragraph for the methods section of a paper, then the works that it cites. */
  List<Block> methods();

  /** What it takes to repeat the result. */
  Provenance provenance();

  /** The whole result, with these notes. */
  String json(List<Note> notes);

  /** The result's quantities as a tidy table. */
  String csv();
}
