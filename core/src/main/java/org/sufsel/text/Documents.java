package org.sufsel.text;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * Where the documents of a collection end.
 *
 * <p>The table of ends may be mapped and of any size. A directory of at most 1 MiB says which part
 * of it covers each equal stretch of the text, so a look-up searches only a few entries.
 */
public final class Documents {
  private static final ValueLayout.OfLong END =
      JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final int MAX_STRETCHES = 1 << 17;

  private final MemorySegment ends;
  private final long count;
  private final int stretchBits;

  /** Per stretch, the document that holds its first position. */
  private final long[] firstDocument;

  private Documents(MemorySegment ends) {
    this.ends = ends;
    this.count = ends.byteSize() / Long.BYTES;
    long length = count == 0 ? 0 : end(count - 1) + 1;
    long stretches = Math.clamp(count * 4, 1, MAX_STRETCHES);
    this.stretchBits = Long.SIZE - Long.numberOfLeadingZeros(length / stretches);
    this.firstDocument = new long[(int) (length >>> stretchBits) + 2];
    for (int stretch = 1; stretch < firstDocument.length; stretch++) {
      long from = firstDocument[stretch - 1];
      long to = Math.min(count, from + (1L << stretchBits));
      firstDocument[stretch] = search(from, to, (long) stretch << stretchBits);
    }
  }

  /**
   * Wraps the positions of the terminators, as 64-bit little-endian numbers.
   *
   * @throws IllegalArgumentException unless they ascend to the last of {@code length} positions
   */
  public static Documents checked(MemorySegment ends, long length) {
    boolean valid = ends.byteSize() % Long.BYTES == 0;
    long previous = -1;
    for (long offset = 0; valid && offset < ends.byteSize(); offset += Long.BYTES) {
      long end = ends.get(END, offset);
      valid = end > previous;
      previous = end;
    }
    if (!valid || previous != length - 1) {
      throw new IllegalArgumentException(
          "the document ends do not ascend to the text's last position");
    }
    return new Documents(ends);
  }

  public long count() {
    return count;
  }

  /** The first position of a document. */
  public long start(long document) {
    return document == 0 ? 0 : end(document - 1) + 1;
  }

  /** The position of a document's terminator. */
  public long end(long document) {
    return ends.get(END, document * Long.BYTES);
  }

  /** The document that holds {@code position}, as a symbol or as its terminator. */
  public long at(long position) {
    int stretch = (int) (position >>> stretchBits);
    return search(firstDocument[stretch], firstDocument[stretch + 1], position);
  }

  private long search(long from, long to, long position) {
    for (long span = to - from;
        span > 0;
        span >>= 1) { // Which half it is in is as good as random, so no branch asks.
      from += (span + 1) >> 1 & (end(from + ((span - 1) >> 1)) - position) >> 63;
    }
    return from;
  }
}
