package org.sufsel.spark.duplicates;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Iterator;
import java.util.stream.LongStream;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;
import org.sufsel.spark.job.Tasks;

/**
 * Joins the documents of a share with their spans, in scratch files that last until the task ends.
 * As a sink it notes the documents, and none of their text.
 */
final class ShareSpans implements ShareStream.Sink {
  /** A document is a label and a length, and a span is a document's number, a start and an end. */
  private static final int SPAN = 3;

  private final int width;
  private final Spool documentSpool;
  private final Spool spanSpool;
  private final Arena arena = Arena.ofShared();
  private MemorySegment documents = MemorySegment.NULL;
  private long bytes;

  /** The document of the latest span that was given by position, and where it starts. */
  private long current;

  private long currentStart;

  /** The index in the spool of the first span that has not been returned. */
  private long next;

  ShareSpans(Workspace workspace, int width) {
    this.width = width;
    this.documentSpool = new Spool(workspace);
    this.spanSpool = new Spool(workspace);
    Tasks.atEnd(arena::close);
    Tasks.atEnd(documentSpool::close);
    Tasks.atEnd(spanSpool::close);
  }

  @Override
  public void append(MemorySegment symbols) {
    bytes += symbols.byteSize();
  }

  @Override
  public void endDocument(long label, String name) {
    documentSpool.writeNumber(label, Long.BYTES);
    documentSpool.writeNumber(bytes / width, Long.BYTES);
    bytes = 0;
  }

  /** Follows the last document. */
  void endShare() {
    documents = documentSpool.finish(arena);
  }

  /** Adds the next span, as offsets in the document of this number in the share. */
  void add(long document, long start, long end) {
    spanSpool.writeNumber(document, Long.BYTES);
    spanSpool.writeNumber(start, Long.BYTES);
    spanSpool.writeNumber(end, Long.BYTES);
  }

  /** Adds the next span, as positions in the share, which must have ended. */
  void addPositions(long start, long end) {
    for (; currentStart + length(current) < end; current++) {
      currentStart += length(current) + 1;
    }
    add(current, start - currentStart, end - currentStart);
  }

  /** The {@link DocumentSpans} of every document, in order. */
  Iterator<long[]> finish() {
    MemorySegment spans = spanSpool.finish(arena);
    return LongStream.range(0, documents.byteSize() / (2 * Long.BYTES))
        .mapToObj(document -> fields(document, spans))
        .iterator();
  }

  private long[] fields(long document, MemorySegment spans) {
    LongStream.Builder fields = LongStream.builder();
    fields.add(documents.getAtIndex(LONG, 2 * document)).add(length(document));
    long size = spans.byteSize() / Long.BYTES;
    for (; next < size && spans.getAtIndex(LONG, next) == document; next += SPAN) {
      fields.add(spans.getAtIndex(LONG, next + 1)).add(spans.getAtIndex(LONG, next + 2));
    }
    return fields.build().toArray();
  }

  private long length(long document) {
    return documents.getAtIndex(LONG, 2 * document + 1);
  }
}
