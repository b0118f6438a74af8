package org.sufsel.formats.tokens;

import java.io.IOException;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.SymbolKind;

/** Reads a file with no header as bytes, or as tokens of the width that the user gave. */
public enum BareReader implements FormatReader {
  /** Never decompresses. */
  RAW,
  TEXT;

  @Override
  public boolean decompresses() {
    return this == TEXT;
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    SymbolKind kind = input.options().symbols;
    boolean text = kind == null || kind.alphabet() != Alphabet.TOKENS;
    if (annotate) {
      throw Rewriter.cannotAnnotate(text ? "plain text" : "a token file");
    }
    SymbolWidth width = kind == null || text ? SymbolWidth.U8 : kind.width();
    return new TokenRewriter(input, TokenArray.bare(width), null);
  }

  @Override
  public Decoder open(OpenSource input) {
    SymbolKind kind = input.options().symbols;
    if (kind == null || kind.alphabet().isUnicode()) {
      kind = SymbolKind.BYTES;
    } else if (input.source().extension().equals("npy")) {
      kind = new SymbolKind(kind.width(), Alphabet.TOKENS); // Even if they have 8 bits.
    }
    return new TokenDecoder("bare", input, TokenArray.bare(kind.width()), kind) {
      @Override
      protected boolean isFallback() {
        return BareReader.this == TEXT;
      }

      @Override
      protected boolean refusesField() {
        return true;
      }
    };
  }
}
