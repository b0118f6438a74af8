package org.sufsel.formats.read;

import java.io.IOException;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Decodes one open input, whose header has been read. */
public abstract class Decoder {
  /** What the input is read as, for messages: "FASTA in upper case". */
  final String description;

  final SymbolKind kind;

  protected Decoder(String description, SymbolKind kind) {
    this.description = description;
    this.kind = kind;
  }

  /** Streams all documents to {@code sink}. */
  protected abstract void decode(DocumentSink sink) throws IOException;

  /** Whether the symbols are stored as a text holds them, so that {@link #map} works. */
  protected boolean isMappable() {
    return false;
  }

  /** Returns the contents without decoding them. */
  protected Contents map() throws IOException {
    throw new UnsupportedOperationException(description + " must be decoded");
  }

  /** Whether the input is one sequence of symbols, with no documents in it. */
  protected boolean isPlain() {
    return false;
  }

  /** Whether each document is followed by its reverse complement. */
  protected boolean hasBothStrands() {
    return false;
  }

  /** Whether no format was recognised, so that the input is taken as bare symbols. */
  protected boolean isFallback() {
    return false;
  }

  /** Whether a separator token can split the input into documents. */
  protected boolean acceptsSeparator() {
    return false;
  }

  /** Whether naming a field is an error, because it shows that records were expected. */
  protected boolean refusesField() {
    return false;
  }

  /** Whether a line end in a document is a line end in the file too. Errors count lines by it. */
  protected boolean keepsLineEnds() {
    return true;
  }
}
