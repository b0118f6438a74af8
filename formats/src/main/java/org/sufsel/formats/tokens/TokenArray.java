package org.sufsel.formats.tokens;

import java.lang.foreign.MemorySegment;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/**
 * How a file stores its tokens.
 *
 * @param bytes the size of one: 1, 2, 4 or 8
 * @param count how many its header promises, or {@link #UNCOUNTED}
 */
public record TokenArray(int bytes, boolean signed, boolean bigEndian, long count) {
  public static final long UNCOUNTED = -1;

  /** Unsigned little-endian tokens, as many as the file holds. */
  public static TokenArray bare(SymbolWidth width) {
    return new TokenArray(width.bytes(), false, false, UNCOUNTED);
  }

  /** The width of the symbols that these tokens become. */
  public SymbolWidth width() {
    return bytes == 1 ? SymbolWidth.U8 : bytes == 2 ? SymbolWidth.U16 : SymbolWidth.U32;
  }

  /** Whether valid tokens are stored just as a text's symbols are. */
  boolean isMappable() {
    return bytes == width().bytes() && (!bigEndian || bytes == 1);
  }

  /** Checks mapped tokens. They are read only if they are signed, to find negative ones. */
  void checkMapped(MemorySegment tokens) throws BadInput {
    checkSize(tokens.byteSize());
    for (long i = 0, length = signed ? tokens.byteSize() / bytes : 0; i < length; i++) {
      Interrupts.checkAt(i);
      checked(LittleEndian.unsignedAtIndex(tokens, i, bytes), i);
    }
  }

  /** Checks the number of bytes that followed the header. */
  void checkSize(long size) throws BadInput {
    if (count == UNCOUNTED && size % bytes != 0) {
      throw new BadInput(
          "its length, %d bytes, is not a multiple of the symbol width, %d bytes"
              .formatted(size, bytes),
          "check %s, and that the file is whole",
          Setting.SYMBOLS);
    }
    if (count != UNCOUNTED && (size % bytes != 0 || size / bytes != count)) {
      throw new BadInput(
          "it should hold %d tokens of %d bytes, but has %d bytes of them"
              .formatted(count, bytes, size),
          "copy or write the file again");
    }
  }

  /** The value of token number {@code index}, which is at {@code offset}. */
  long decode(byte[] buffer, int offset, long index) throws BadInput {
    long bits = LittleEndian.unsigned(buffer, offset, bytes);
    return checked(bigEndian ? Long.reverseBytes(bits) >>> unusedBits() : bits, index);
  }

  private long checked(long bits, long index) throws BadInput {
    // Shifting left and back extends the sign.
    long value = signed ? bits << unusedBits() >> unusedBits() : bits;
    if (value >>> Integer.SIZE != 0) {
      throw outOfRange(value, index);
    }
    return value;
  }

  private BadInput outOfRange(long value, long index) {
    String fault =
        signed && value < 0
            ? "negative, " + value
            : "too large for 32 bits, " + Long.toUnsignedString(value);
    return new BadInput(
        "token %d, counting from 0, is %s".formatted(index, fault),
        "remove padding and masks, so that all tokens are from 0 to 4294967295");
  }

  private int unusedBits() {
    return Long.SIZE - Byte.SIZE * bytes;
  }
}
