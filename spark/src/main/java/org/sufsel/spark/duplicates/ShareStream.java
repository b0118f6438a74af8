package org.sufsel.spark.duplicates;

import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** The documents of one share, which can be read any number of times. */
@FunctionalInterface
public interface ShareStream {
  /** Takes documents in pieces. */
  interface Sink {
    void append(MemorySegment symbols);

    /** Ends a document. Its {@code label} is not negative, and comes back with its spans. */
    void endDocument(long label, String name);
  }

  void feed(Sink sink) throws IOException;
}
