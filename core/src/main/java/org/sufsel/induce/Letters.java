package org.sufsel.induce;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_CHAR_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.sufsel.memory.Numbers;

/** A string to be sorted whole: letters in {@code [0, alphabet)}, of 1, 2, 4 or 8 bytes each. */
public final class Letters {
  private final MemorySegment bytes;
  private final int width;
  private final long alphabet;

  /** Wraps letters in the machine's byte order. Sorting takes two counters per possible letter. */
  public Letters(MemorySegment bytes, int width, long alphabet) {
    this.bytes = bytes;
    this.width = width;
    this.alphabet = alphabet;
  }

  public Letters(Numbers letters, long alphabet) {
    this(letters.bytes(), letters.width(), alphabet);
  }

  public long length() {
    return bytes.byteSize() / width;
  }

  long alphabet() {
    return alphabet;
  }

  long get(long index) {
    if (width == 1) {
      return Byte.toUnsignedLong(bytes.get(JAVA_BYTE, index));
    }
    if (width == 4) {
      return bytes.get(JAVA_INT_UNALIGNED, index << 2);
    }
    return width == 2
        ? bytes.get(JAVA_CHAR_UNALIGNED, index << 1)
        : bytes.get(JAVA_LONG_UNALIGNED, index << 3);
  }
}
