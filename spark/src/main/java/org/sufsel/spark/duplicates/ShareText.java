package org.sufsel.spark.duplicates;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/** Gathers the documents of a share in a scratch file, so that they can be read at random. */
final class ShareText implements ShareStream.Sink, AutoCloseable {
  private final int width;
  private final Spool symbols;
  private final Spool ends;
  private final Arena arena = Arena.ofConfined();

  ShareText(Workspace workspace, int width) {
    this.width = width;
    this.symbols = new Spool(workspace);
    this.ends = new Spool(workspace);
  }

  @Override
  public void append(MemorySegment more) {
    symbols.write(more);
  }

  @Override
  public void endDocument(long label, String name) {
    ends.writeNumber(symbols.size() / width, Long.BYTES);
    symbols.writeNumber(0, width);
  }

  /** The documents as a collection, which lasts until this is closed. */
  Symbols finish() {
    Documents documents = Documents.checked(ends.finish(arena), symbols.size() / width);
    return new Symbols(symbols.finish(arena), width, documents);
  }

  @Override
  public void close() {
    try (arena;
        symbols) {
      ends.close();
    }
  }
}
