package org.sufsel.formats.clean;

import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.memory.Workspace;

/**
 * The edits of one file, worked out while it is decoded. They are all known before it is rewritten,
 * because a record's first bytes depend on whether it is dropped, and a header on every record.
 */
final class FileEdits implements Edits, AutoCloseable {
  // The longs of a document's entry.
  private static final int LENGTH = 0;
  private static final int CUT_BYTES = 1;
  private static final int DROPPED = 2;
  private static final int CUTS_END = 3;
  private static final int FIELDS = 4;

  private final Workspace workspace;
  private final Spool entrySpool;
  private final Spool boundSpool;
  private MemorySegment entries = MemorySegment.NULL;
  private MemorySegment bounds = MemorySegment.NULL;
  private long dropped;

  FileEdits(Workspace workspace) {
    this.workspace = workspace;
    entrySpool = new Spool(workspace);
    boundSpool = new Spool(workspace);
  }

  /** Returns the sink for the file's documents, which takes their spans from {@code spans}. */
  DocumentSink sink(SymbolKind kind, SpanTable.Reader spans, long dropUnder) {
    CutFinder finder =
        new CutFinder(kind, workspace.cap(), bound -> boundSpool.writeNumber(bound, Long.BYTES));
    finder.start(spans.spans());
    return new Unnamed() {
      @Override
      public ByteSink symbols() {
        return finder;
      }

      @Override
      public void endDocument(long line) {
        add(finder.finish(), dropUnder);
        spans.nextDocument();
        finder.start(spans.spans());
      }
    };
  }

  private void add(CutFinder.Outcome outcome, long dropUnder) {
    Interrupts.check();
    int drop = outcome.isDroppedUnder(dropUnder) ? 1 : 0;
    dropped += drop;
    entrySpool.writeNumber(outcome.length(), Long.BYTES);
    entrySpool.writeNumber(outcome.cutBytes(), Long.BYTES);
    entrySpool.writeNumber(drop, Long.BYTES);
    entrySpool.writeNumber(boundSpool.size() / (2 * Long.BYTES), Long.BYTES);
  }

  /** Ends the decoding. The edits last as long as the arena. */
  void finish(Arena arena) {
    entries = entrySpool.finish(arena);
    bounds = boundSpool.finish(arena);
  }

  long dropped() {
    return dropped;
  }

  @Override
  public long size() {
    return entries.byteSize() / (FIELDS * Long.BYTES);
  }

  @Override
  public Edit get(long document) throws BadInput {
    if (document >= size()) {
      throw Edits.changed();
    }
    return new StoredEdit(
        field(document, LENGTH),
        field(document, CUT_BYTES),
        field(document, DROPPED) != 0,
        index -> bounds.getAtIndex(LONG, index),
        document == 0 ? 0 : field(document - 1, CUTS_END),
        field(document, CUTS_END));
  }

  private long field(long document, int field) {
    return entries.getAtIndex(LONG, FIELDS * document + field);
  }

  @Override
  public void close() {
    try (entrySpool) {
      boundSpool.close();
    }
  }
}
