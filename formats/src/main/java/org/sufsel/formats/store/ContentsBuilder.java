package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/**
 * Where parsers put documents, in constant memory. A parser writes a document's {@link #symbols}
 * and {@link #name} in any order, and then ends it.
 */
public final class ContentsBuilder implements AutoCloseable {
  private final SymbolWidth width;
  private final @Nullable String joinedName;
  private final Spool symbols;
  private final Spool ends;
  private final Spool lines;
  private final Spool firstDocuments;
  private final StringTable.Builder names;
  private final StringTable.Builder files;
  private long documents;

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
    firstDocuments = new Spool(workspace);
    names = new StringTable.Builder(workspace);
    files = new StringTable.Builder(workspace);
  }

  public SymbolWidth width() {
    return width;
  }

  /** Where the current document's little-endian symbols go. */
  public Spool symbols() {
    return symbols;
  }

  /** Where the current document's name goes, as UTF-8. */
  public Spool name() {
    return names.bytes();
  }

  /** Says which file the next documents come from. */
  public void startFile(String file) {
    files.add(MemorySegment.ofArray(file.getBytes(UTF_8)));
    firstDocuments.writeNumber(documents, Long.BYTES);
  }

  /** Ends a document that began on {@code line}, counted from 1. */
  public void endDocument(long line) {
    Interrupts.checkAt(documents++);
    if (joinedName == null) {
      ends.writeNumber(symbols.size() / width.bytes(), Long.BYTES);
      symbols.writeNumber(0, width.bytes());
      lines.writeNumber(line, Long.BYTES);
      names.endString();
    }
  }

  /** Ends a document that has the file, line and name of one in {@code origins}, taken in order. */
  public void endDocumentLike(Origins origins, long document) {
    if (document == 0 || origins.fileIndex(document) != origins.fileIndex(document - 1)) {
      startFile(origins.file(document));
    }
    name().write(origins.names().slice(document));
    endDocument(origins.line(document));
  }

  /** Copies all the documents of contents of the same width. */
  public void append(Contents contents) {
    for (long document = 0; document < contents.documentCount(); document++) {
      symbols.write(contents.document(document));
      endDocumentLike(contents.origins(), document);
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
            firstDocuments.finish(arena));
    return new Contents(text, width, alphabet, ends.finish(arena), origins, StringTable.EMPTY);
  }

  @Override
  public void close() {
    try (symbols;
        ends;
        lines;
        firstDocuments;
        names) {
      files.close();
    }
  }
}
