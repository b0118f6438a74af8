package org.sufsel.cli.duplicates;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.sufsel.formats.clean.Excerpts.Range;

/** A text that has spans or their sources: one that is held, or one that streams by. */
interface SpanText {
  boolean isCollection();

  /** Whether each odd document is the reverse complement of the one before it. */
  default boolean hasBothStrands() {
    return false;
  }

  long documents();

  long symbols();

  /** The name of the document that is on this side of a finding. */
  String name(long document, Finding finding);

  String file(long document);

  /** The symbols of the file that holds a document. */
  long fileSymbols(long document);

  /** The text of those ranges that can still be read, as UTF-8. */
  Map<Range, byte[]> quote(Collection<Range> ranges) throws IOException;
}
