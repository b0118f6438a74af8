package org.sufsel.formats.store;

import java.io.Serializable;
import java.util.Locale;
import org.sufsel.SymbolWidth;

/** What counts as one symbol: the internal form of the public {@code SymbolType}. */
public record SymbolKind(SymbolWidth width, Alphabet alphabet) implements Serializable {
  public static final SymbolKind BYTES = new SymbolKind(SymbolWidth.U8, Alphabet.BYTES);
  public static final SymbolKind FOLDED_WORDS =
      new SymbolKind(SymbolWidth.U32, Alphabet.FOLDED_WORDS);

  /** Whether the two count as one type. Bytes and tokens do if they have the same width. */
  public boolean isSameType(SymbolKind other) {
    return alphabet.isUnicode()
        ? alphabet == other.alphabet
        : !other.alphabet.isUnicode() && width == other.width;
  }

  /** The name of the type, such as {@code u16} or {@code words}. */
  @Override
  public String toString() {
    return (alphabet.isUnicode() ? alphabet.name() : width.name())
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }
}
