package org.sufsel.formats;

import java.util.Locale;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.SymbolKind;

/** What counts as one symbol. The last four read UTF-8, and give a text of 32-bit symbols. */
public enum SymbolType {
  /** A byte. */
  U8(SymbolWidth.U8, Alphabet.BYTES),
  /** An unsigned little-endian 16-bit token. */
  U16(SymbolWidth.U16, Alphabet.TOKENS),
  /** An unsigned little-endian 32-bit token. */
  U32(SymbolWidth.U32, Alphabet.TOKENS),
  /** A code point. */
  CHARS(SymbolWidth.U32, Alphabet.CHARS),
  /** A word between white space. Words order by code point. */
  WORDS(SymbolWidth.U32, Alphabet.WORDS),
  /** A line, without its end. Lines order by code point. */
  LINES(SymbolWidth.U32, Alphabet.LINES),
  /** A decimal number between white space. Numbers order by their exact value. */
  NUMBERS(SymbolWidth.U32, Alphabet.NUMBERS);

  private final SymbolWidth width;
  private final Alphabet alphabet;

  SymbolType(SymbolWidth width, Alphabet alphabet) {
    this.width = width;
    this.alphabet = alphabet;
  }

  /** Returns its name on the command line, such as {@code words}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  SymbolKind kind() {
    return new SymbolKind(width, alphabet);
  }

  static SymbolType of(SymbolKind kind) {
    if (kind.alphabet().isWords()) {
      return WORDS;
    }
    for (SymbolType type : values()) {
      if (type.kind().isSameType(kind)) {
        return type;
      }
    }
    throw new AssertionError(kind);
  }
}
