package org.sufsel;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import org.sufsel.index.Entries;
import org.sufsel.index.StoredRows;
import org.sufsel.text.Symbols;

/**
 * A suffix array that is already built, by any tool, for {@link Suffixes#withArray} to query.
 *
 * {@snippet :
 * SuffixArray array = SuffixArray.of(new int[] {5, 3, 1, 0, 4, 2});
 * Suffixes.of(Text.of("banana")).withArray(array).count(Text.of("ana")); // 2
 * }
 *
 * <p>It wraps its entries without copying them, and they must not change while it is in use. It is
 * immutable, and each {@code with} method returns a changed copy.
 */
public final class SuffixArray {
  private final Entries entries;
  private final Ranks ranks;
  private final boolean byteOrder;

  private SuffixArray(Entries entries, Ranks ranks, boolean byteOrder) {
    this.entries = entries;
    this.ranks = ranks;
    this.byteOrder = byteOrder;
  }

  /** Wraps unsigned 32-bit positions. */
  public static SuffixArray of(int[] positions) {
    return of(List.of(MemorySegment.ofArray(positions)), Integer.BYTES);
  }

  /** Wraps 64-bit positions. */
  public static SuffixArray of(long[] positions) {
    return of(List.of(MemorySegment.ofArray(positions)), Long.BYTES);
  }

  /**
   * Wraps unsigned little-endian positions of {@code width} bytes, in one or more consecutive
   * parts. The caller keeps the memory alive.
   *
   * @throws IllegalArgumentException if the width is not from 1 to 8, a part's size is no multiple
   *     of it, or the memory is confined to one thread
   */
  public static SuffixArray of(List<MemorySegment> parts, int width) {
    if (width < 1 || width > Long.BYTES) {
      throw new IllegalArgumentException("an entry has 1 to 8 bytes, not " + width);
    }
    for (MemorySegment part : parts) {
      if (Text.shared(part).byteSize() % width != 0) {
        throw new IllegalArgumentException(
            "a part of %d bytes does not hold whole entries of %d"
                .formatted(part.byteSize(), width));
      }
    }
    return new SuffixArray(new Entries(parts, width), Ranks.all(), false);
  }

  /**
   * Says that the entries are only the rows at these ranks. Such a partial array gives those rows,
   * and {@link Search#bounds} on counts.
   */
  public SuffixArray withRanks(Ranks ranks) {
    return new SuffixArray(entries, Objects.requireNonNull(ranks), byteOrder);
  }

  /**
   * Says that the entries are byte offsets, and that suffixes were sorted by their stored bytes,
   * the low byte of a symbol first. The table of infini-gram is such an array.
   *
   * <p>Results do not change, and counts and next symbols cost no more. But each rank is found by a
   * walk down the suffix tree, with a few binary searches for every branch on the way.
   */
  public SuffixArray withByteOffsets() {
    return new SuffixArray(entries, ranks, true);
  }

  StoredRows rowsOf(Symbols text, long rowCount) {
    return new StoredRows(
        text, rowCount, entries, ranks.resolve(rowCount), byteOrder && text.width() > 1);
  }
}
