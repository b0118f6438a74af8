package org.sufsel.formats.layout;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sufsel.formats.io.NumberOutput;

/**
 * Reads the letters A, C, G and T as the codes 0 to 3, eight at a time, from first to last. Past
 * the end it gives zeros.
 */
final class BaseCodes {
  /** For the index of a letter to leave out. */
  static final long NONE = Long.MAX_VALUE;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final MemorySegment letters;
  private final long skipped;
  private final byte[] block = new byte[16 << 10];
  private int used = block.length;
  private long next;

  /** Leaves out the letter with the index {@code skipped}. */
  BaseCodes(MemorySegment letters, long skipped) {
    this.letters = letters;
    this.skipped = skipped;
  }

  /** Writes the code of each letter in a byte. */
  static void writeBytes(MemorySegment letters, NumberOutput out) throws IOException {
    BaseCodes codes = new BaseCodes(letters, NONE);
    MemorySegment block = MemorySegment.ofArray(codes.block);
    for (long left = letters.byteSize(); left > 0; left -= block.byteSize()) {
      codes.refill();
      out.put(block.asSlice(0, Math.min(left, block.byteSize())));
    }
  }

  /** Returns the next 8 codes, a byte each, with the first in the top byte. */
  long nextBytes() {
    if (used == block.length) {
      refill();
    }
    long word = (long) WORD.get(block, used);
    used += Long.BYTES;
    return word;
  }

  /** Returns the next 16 codes, two bits each, with the first in the top bits. */
  int nextPacked() {
    int first = squeeze(nextBytes());
    return first << Short.SIZE | squeeze(nextBytes());
  }

  /** Closes the gaps between the codes: within pairs, then fours, and then all eight. */
  private static int squeeze(long codes) {
    codes = (codes | codes >>> 6) & 0x000f000f000f000fL;
    codes = (codes | codes >>> 12) & 0x000000ff000000ffL;
    return (int) (codes | codes >>> 24) & 0xffff;
  }

  private void refill() {
    int filled = copy(0, Math.min(skipped, letters.byteSize()));
    next += next == skipped ? 1 : 0;
    filled = copy(filled, letters.byteSize());
    Arrays.fill(block, filled, block.length, (byte) 'A');
    for (int i = 0; i < block.length; i += Long.BYTES) {
      // The low four bits of A, C, G and T are 0001, 0011, 0111 and 0100.
      long word = (long) WORD.get(block, i);
      WORD.set(block, i, ((word >>> 1) ^ (word >>> 2)) & 0x0303030303030303L);
    }
    used = 0;
  }

  /** Appends letters up to the index {@code end}, and returns how many the block then has. */
  private int copy(int filled, long end) {
    int count = Math.clamp(end - next, 0, block.length - filled);
    MemorySegment.copy(letters, JAVA_BYTE, next, block, filled, count);
    next += count;
    return filled + count;
  }
}
