package org.sufsel.formats.read;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.sufsel.DocumentStream;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.formats.words.CharacterPieces;
import org.sufsel.formats.words.Translator;
import org.sufsel.memory.Workspace;

/** Passes decoded documents on to the engine, in the symbols of the query. */
final class Feeder implements DocumentSink {
  private final DocumentStream.Sink engine;
  private final int width;
  private final Workspace workspace;
  private final @Nullable Translator translator;
  private final ByteArrayOutputStream nameBytes = new ByteArrayOutputStream();

  private final CharacterPieces name =
      new CharacterPieces(Alphabet.TOKENS, 0) {
        @Override
        protected void piece(MemorySegment bytes, long offset) {
          nameBytes.writeBytes(bytes.toArray(JAVA_BYTE));
        }
      };

  /** Takes symbols as the query has them. */
  private final CharacterPieces output =
      new CharacterPieces(Alphabet.TOKENS, 0) {
        @Override
        protected void piece(MemorySegment bytes, long offset) {
          symbols += bytes.byteSize() / width;
          engine.append(bytes);
        }
      };

  /** Takes symbols as the current file has them. */
  private CharacterPieces input = output;

  private String file = "";
  private boolean joined;
  private long documents;
  private long symbols;

  Feeder(Contents query, DocumentStream.Sink engine, Workspace workspace) throws BadInput {
    this.engine = engine;
    this.width = query.width().bytes();
    this.workspace = workspace;
    translator = query.alphabet().isUnicode() ? new Translator(query, output, workspace) : null;
  }

  /** Prepares for a file of such symbols. If it is {@code joined}, its documents do not end. */
  void start(SymbolKind kind, boolean joined) {
    this.joined = joined;
    if (translator != null && kind.alphabet().isBytes()) {
      input = translator;
    } else {
      input = kind.width().bytes() == width ? output : widening(kind.width().bytes());
    }
  }

  @Override
  public void startFile(String file) {
    this.file = file;
  }

  @Override
  public ByteSink symbols() {
    return input;
  }

  @Override
  public ByteSink name() {
    return name;
  }

  @Override
  public void endDocument(long line) {
    input.flush();
    output.flush();
    name.flush();
    if (!joined) {
      documents++;
      engine.endDocument(nameBytes.size() > 0 ? nameBytes.toString(UTF_8) : file + ":" + line);
    }
    nameBytes.reset();
  }

  /** Ends the one document that all files made. */
  void endJoined(String joinedName) {
    documents++;
    engine.endDocument(joinedName + ":1");
  }

  /**
   * Packed words have the numbers of their own dictionary, which a table turns into the query's.
   */
  @Override
  public void append(Contents packed) {
    if (translator == null || !packed.alphabet().hasDictionary()) {
      DocumentSink.super.append(packed);
      return;
    }
    long entries = packed.dictionary().size();
    try (Workspace.Block block = workspace.allocate(entries * Integer.BYTES)) {
      MemorySegment table = block.bytes();
      for (long entry = 0; entry < entries; entry++) {
        long symbol = translator.symbol(packed.dictionary().slice(entry));
        table.setAtIndex(LittleEndian.INT, entry, (int) symbol);
      }
      for (long document = 0; document < packed.documentCount(); document++) {
        MemorySegment words = packed.document(document);
        for (long i = 0; i < words.byteSize() / Integer.BYTES; i++) {
          long entry = LittleEndian.unsignedAtIndex(words, i, Integer.BYTES) / 2;
          output.writeNumber(table.getAtIndex(LittleEndian.INT, entry), Integer.BYTES);
        }
        endDocumentLike(packed.origins(), document);
      }
    } catch (BadInput e) {
      throw new UncheckedIOException(e);
    }
  }

  long documents() {
    return documents;
  }

  long symbolCount() {
    return symbols;
  }

  private CharacterPieces widening(int narrow) {
    return new CharacterPieces(Alphabet.TOKENS, 0) {
      @Override
      protected void piece(MemorySegment bytes, long offset) {
        for (long i = 0; i < bytes.byteSize() / narrow; i++) {
          output.writeNumber(LittleEndian.unsignedAtIndex(bytes, i, narrow), width);
        }
      }
    };
  }
}
