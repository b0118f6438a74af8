package org.sufsel.text;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * Where the documents of a collection end.
 *
 * <p>The table of ends may be mapped and of any size. A directory of at most 1 MiB says which part
 * of it covers each equal block of the text, so a look-up searches only a few entries.
 */
public final class Documents {
  private static final ValueLayout.OfLong END =
      JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final int MAX_BLOCKS = 1 << 17;

  private final MemorySegment ends;
  private final long count;
  private final int blockBits;

  /** Per block, the document that holds its first position. */
  private final long[] firstDocument;

  private Documents(MemorySegment ends) {
    this.ends = ends;
    this.count = ends.byteSize() / Long.BYTES;
    long length = count == 0 ? 0 : end(count - 1) + 1;
    long blocks = Math.clamp(count * 4, 1, MAX_BLOCKS);
    this.blockBits = Long.SIZE - Long.numberOfLeadingZeros(length / blocks);
    this.firstDocument = new long[(int) (length >>> blockBits) + 2];
    for (int block = 1; block < firstDocument.length; block++) {
      long from = firstDocument[block - 1];
      long to = Math.min(count, from + (1L << blockBits));
      firstDocument[block] = search(from, to, (long) block << blockBits);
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
    int block = (int) (position >>> blockBits);
    return search(firstDocument[block], firstDocument[block + 1], position);
  }

  /**
   * The first document of {@code [from, to)} that ends at or after {@code position}, or else {@code
   * to}.
   */
  private long search(long from, long to, long position) {
    for (long span = to - from; span > 0; span >>= 1) {
      // Without a branch, which would be unpredictable: if (end(middle) < position) skip that half.
      long middle = from + ((span - 1) >> 1);
      from += ((span + 1) >> 1) & ((end(middle) - position) >> 63);
    }
    return from;
  }
}
