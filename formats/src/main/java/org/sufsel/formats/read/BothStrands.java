package org.sufsel.formats.read;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.Spool;
import org.sufsel.formats.store.Bases;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.memory.Workspace;

/**
 * Follows each document of another decoder with its reverse complement, under the same name. A
 * document is held until it ends: in a buffer, or if it is long in a scratch file.
 */
final class BothStrands extends Decoder {
  private final Decoder forward;
  private final Workspace workspace;

  BothStrands(Decoder forward, Workspace workspace) {
    super(forward.description + " on both strands", forward.kind);
    this.forward = forward;
    this.workspace = workspace;
  }

  @Override
  protected void decode(DocumentSink sink) throws IOException {
    try (Spool symbols = new Spool(workspace);
        Spool name = new Spool(workspace)) {
      forward.decode(new Doubling(sink, Bases.asTheyAre(), symbols, name));
    }
  }

  @Override
  protected boolean hasBothStrands() {
    return true;
  }

  private record Doubling(DocumentSink sink, Bases bases, Spool heldSymbols, Spool heldName)
      implements DocumentSink {
    @Override
    public void startFile(String file) {
      sink.startFile(file);
    }

    @Override
    public ByteSink symbols() {
      return heldSymbols;
    }

    @Override
    public ByteSink name() {
      return heldName;
    }

    @Override
    public void comment(int b) {
      sink.comment(b);
    }

    @Override
    public void endDocument(long line) {
      heldSymbols.drain(symbols -> heldName.drain(name -> writeBoth(symbols, name, line)));
    }

    private void writeBoth(MemorySegment symbols, MemorySegment name, long line) {
      sink.symbols().write(symbols);
      sink.name().write(name);
      sink.endDocument(line);
      bases.reverseComplement(symbols, sink.symbols());
      sink.name().write(name);
      sink.endDocument(line);
    }
  }
}
