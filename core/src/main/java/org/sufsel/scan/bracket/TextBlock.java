package org.sufsel.scan.bracket;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sufsel.text.Symbols;

/** A stretch of the text, copied to where the kernel finds it in the first-level cache. */
final class TextBlock {
  static final int BYTES = 16 << 10;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final Symbols text;
  private final byte[] bytes;
  private long start;
  private int byteCount;

  TextBlock(Symbols text) {
    this.text = text;
    this.bytes = new byte[capacityInWords(text) * Long.SIZE + BracketBound.MAX_DEPTH + Long.BYTES];
  }

  /** The words in a mask over the largest block of this text. */
  static int capacityInWords(Symbols text) {
    return (int) Math.ceilDiv(Math.min(BYTES, text.bytes().byteSize()), Long.SIZE);
  }

  void load(long number) {
    start = number * BYTES / text.width();
    byteCount = (int) Math.min(BYTES, text.bytes().byteSize() - number * BYTES);
    text.copyBytes(start, bytes, bytes.length);
  }

  byte[] bytes() {
    return bytes;
  }

  /** The 8 bytes from {@code offset} on. */
  long word(int offset) {
    return word(bytes, offset);
  }

  static long word(byte[] bytes, int offset) {
    return (long) WORD.get(bytes, offset);
  }

  int byteCount() {
    return byteCount;
  }

  int words() {
    return Math.ceilDiv(byteCount, Long.SIZE);
  }

  /** The suffix that a bit of a mask stands for. */
  long position(int bit) {
    return start + (bit >> Integer.numberOfTrailingZeros(text.width()));
  }

  /** Sets the bit of every suffix that starts in this block, and returns their number. */
  int selectAll(long[] mask) {
    // Every width-th bit: all ones, 0x5555… or 0x1111….
    long symbolStarts = Long.divideUnsigned(-1, (1L << text.width()) - 1);
    Arrays.fill(mask, symbolStarts);
    // Keep the low byteCount % 64 bits of the last word, or all of them if that is 0.
    mask[words() - 1] &= -1L >>> -byteCount;
    return byteCount / text.width();
  }
}
