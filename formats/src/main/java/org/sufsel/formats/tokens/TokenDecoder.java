package org.sufsel.formats.tokens;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.DocumentSink;
import org.sufsel.formats.store.SymbolKind;

/** Decodes an input whose unread bytes are an array of tokens, or of plain bytes. */
class TokenDecoder extends Decoder {
  private final OpenSource input;
  private final TokenArray array;
  private final Alphabet alphabet;

  /** For tokens with a header. {@code format} names it in messages. */
  TokenDecoder(String format, OpenSource input, TokenArray array) {
    this(format, input, array, new SymbolKind(array.width(), Alphabet.TOKENS));
  }

  TokenDecoder(String format, OpenSource input, TokenArray array, SymbolKind kind) {
    super(kind.alphabet().isBytes() ? "plain text" : format + " " + kind + " tokens", kind);
    this.input = input;
    this.array = array;
    this.alphabet = kind.alphabet();
  }

  final TokenParser parser(DocumentSink sink) throws BadInput {
    return new TokenParser(input.bytes(), array, input.options().separator, sink);
  }

  @Override
  protected void decode(DocumentSink sink) throws IOException {
    parser(sink).readAll();
  }

  @Override
  protected boolean isMappable() {
    return isPlain() && array.isMappable();
  }

  @Override
  protected Contents map() throws IOException {
    MemorySegment tokens = input.mapRest();
    array.checkMapped(tokens);
    return Contents.plain(tokens, array.width(), alphabet, input.source().name());
  }

  @Override
  protected boolean isPlain() {
    return input.source().index() == null && input.options().separator.isEmpty();
  }

  @Override
  protected boolean acceptsSeparator() {
    return true;
  }
}
