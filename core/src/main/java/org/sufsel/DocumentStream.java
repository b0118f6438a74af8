package org.sufsel;

import java.io.IOException;
import java.lang.foreign.MemorySegment;

/** A corpus that is read from end to end and not kept, so that it may be of any size. */
@FunctionalInterface
public interface DocumentStream {
  /** Takes documents in pieces, from the thread that called {@link #feed}. */
  interface Sink {
    /**
     * Copies more little-endian symbols to the current document. A piece may end inside a symbol.
     */
    void append(MemorySegment symbols);

    /**
     * Ends the current document, which may be empty.
     *
     * @throws IllegalArgumentException if it ends inside a symbol
     */
    void endDocument(String name);
  }

  /**
   * Writes every document to {@code sink}, in order. It is called once for each pass, and must give
   * the same documents each time, or else throw.
   */
  void feed(Sink sink) throws IOException;

  /** Returns the documents of a text, named by their numbers. A plain text is one document. */
  static DocumentStream of(Text text) {
    MemorySegment bytes = text.symbols().bytes();
    int width = text.width().bytes();
    return sink -> {
      for (long document = 0; document < text.documentCount(); document++) {
        long start = text.documentStart(document);
        sink.append(bytes.asSlice(start * width, (text.documentEnd(document) - start) * width));
        sink.endDocument(Long.toString(document));
      }
    };
  }
}
