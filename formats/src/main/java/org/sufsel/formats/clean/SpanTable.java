package org.sufsel.formats.clean;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.edit.Ranges;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/** The spans of a corpus, in scratch files: added in order, then taken a document at a time. */
public final class SpanTable implements AutoCloseable {
  private final Spool documentSpool;
  private final Spool boundSpool;

  /** The latest span, which the next may still extend. It is empty before the first. */
  private long document;

  private long start;
  private long end;

  SpanTable(Workspace workspace) {
    documentSpool = new Spool(workspace);
    boundSpool = new Spool(workspace);
  }

  /** Adds a span of offsets in a document. */
  public void add(long document, long start, long end) {
    boolean sameDocument = document == this.document;
    if (document < this.document || start < (sameDocument ? this.end : 0) || end <= start) {
      throw new IllegalArgumentException(
          "the span %d:%d of document %d is empty or out of order".formatted(start, end, document));
    }
    if (!sameDocument || start > this.end) {
      store();
      this.document = document;
      this.start = start;
    }
    this.end = end;
  }

  Reader finish(Arena arena) {
    store();
    return new Reader(documentSpool.finish(arena), boundSpool.finish(arena));
  }

  private void store() {
    if (end > start) {
      documentSpool.writeNumber(document, Long.BYTES);
      boundSpool.writeNumber(start, Long.BYTES);
      boundSpool.writeNumber(end, Long.BYTES);
    }
  }

  @Override
  public void close() {
    try (documentSpool) {
      boundSpool.close();
    }
  }

  /** Walks through the documents, from the first. */
  static final class Reader {
    private final MemorySegment documents;
    private final MemorySegment bounds;
    private long document;
    private long from;

    private Reader(MemorySegment documents, MemorySegment bounds) {
      this.documents = documents;
      this.bounds = bounds;
    }

    /** The spans of the current document. */
    Ranges spans() {
      return new RangeList(index -> bounds.getAtIndex(LONG, index), from, to());
    }

    void nextDocument() {
      from = to();
      document++;
    }

    /** Checks that every span has had its document. */
    void finish() {
      if (from < documents.byteSize() / Long.BYTES) {
        throw new IllegalArgumentException(
            "a span is in document %d, but the corpus has only %d"
                .formatted(documents.getAtIndex(LONG, from), document));
      }
    }

    private long to() {
      long to = from;
      while (to < documents.byteSize() / Long.BYTES && documents.getAtIndex(LONG, to) == document) {
        to++;
      }
      return to;
    }
  }
}
