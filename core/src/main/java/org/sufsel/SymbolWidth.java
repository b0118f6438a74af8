package org.sufsel;

/** The size of a text's symbols, which are unsigned and stored little-endian. */
public enum SymbolWidth {
  /** Bytes. */
  U8(1),
  /** 16-bit tokens or UTF-16 units. */
  U16(2),
  /** 32-bit tokens. */
  U32(4);

  private final int bytes;

  SymbolWidth(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the bytes in one symbol. */
  public int bytes() {
    return bytes;
  }

  /** Returns the largest symbol, which is all ones. */
  public long maxSymbol() {
    return (1L << (8 * bytes)) - 1;
  }
}
