package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/** Collects documents into {@link Contents}, in scratch files and constant memory. */
public final class ContentsBuilder implements DocumentSink, AutoCloseable {
  private final SymbolWidth width;
  private final @Nullable String joinedName;
  private final Spool symbols;
  private final Spool ends;
  private final Spool lines;
  private final Spool comments;
  private final Spool firstDocuments;
  private final StringTable.Builder names;
  private final StringTable.Builder files;
  private long documents;
  private boolean bothStrands;

  /**
   * Starts a collection, or with a {@code joinedName} one plain text of that name, in which the
   * documents run together.
   */
  public ContentsBuilder(Workspace workspace, SymbolWidth width, @Nullable String joinedName) {
    this.width = width;
    this.joinedName = joinedName;
    symbols = new Spool(workspace);
    ends = new Spool(workspace);
    lines = new Spool(workspace);
    comments = new Spool(workspace);
    firstDocuments = new Spool(workspace);
    names = new StringTable.Builder(workspace);
    files = new StringTable.Builder(workspace);
  }

  @Override
  public Spool symbols() {
    return symbols;
  }

  @Override
  public Spool name() {
    return names.bytes();
  }

  @Override
  public void comment(int b) {
    comments.write(b);
  }

  /** Records that the documents are pairs of strands. */
  public void markBothStrands() {
    bothStrands = true;
  }

  @Override
  public void startFile(String file) {
    files.add(MemorySegment.ofArray(file.getBytes(UTF_8)));
    firstDocuments.writeNumber(documents, Long.BYTES);
  }

  @Override
  public void endDocument(long line) {
    Interrupts.checkAt(documents++);
    if (joinedName == null) {
      ends.writeNumber(symbols.size() / width.bytes(), Long.BYTES);
      symbols.writeNumber(0, width.bytes());
      lines.writeNumber(line, Long.BYTES);
      names.endString();
      comments.write('\n');
    }
  }

  /** Returns what was written, which lasts as long as the arena. */
  public Contents finish(Alphabet alphabet, Arena arena) {
    MemorySegment text = symbols.finish(arena);
    if (joinedName != null) {
      return Contents.plain(text, width, alphabet, joinedName);
    }
    Origins origins =
        new Origins(
            names.finish(arena),
            lines.finish(arena),
            files.finish(arena),
            firstDocuments.finish(arena),
            comments.finish(arena),
            bothStrands);
    return new Contents(text, width, alphabet, ends.finish(arena), origins, StringTable.EMPTY);
  }

  @Override
  public void close() {
    try (symbols;
        ends;
        lines;
        comments;
        firstDocuments;
        names) {
      files.close();
    }
  }
}
