package org.sufsel.index;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.List;
import org.sufsel.memory.Segments;

/** Unsigned little-endian numbers of 1 to 8 bytes, stored in one or more parts. */
public final class Entries {
  private static final ValueLayout.OfInt U32 =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(LITTLE_ENDIAN);
  private static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(LITTLE_ENDIAN);

  private final MemorySegment[] parts;

  /** The index of each part's first entry, and then the number of entries. */
  private final long[] starts;

  private final int width;

  /** Wraps parts that each hold whole entries of {@code width} bytes. */
  public Entries(List<MemorySegment> parts, int width) {
    this.parts =
        parts.stream()
            .filter(part -> part.byteSize() > 0)
            .map(Segments::uniform)
            .toArray(MemorySegment[]::new);
    this.width = width;
    this.starts = new long[this.parts.length + 1];
    for (int i = 0; i < this.parts.length; i++) {
      starts[i + 1] = starts[i] + this.parts[i].byteSize() / width;
    }
  }

  public long size() {
    return starts[parts.length];
  }

  int partCount() {
    return parts.length;
  }

  /** The index of a part's first entry. */
  long start(int part) {
    return starts[part];
  }

  long get(long index) {
    int found = parts.length == 1 ? 0 : Arrays.binarySearch(starts, index);
    int part = found < 0 ? -found - 2 : found;
    return read(parts[part], index - starts[part]);
  }

  /** Replaces each of the first {@code count} indices by its entry. Their cache misses overlap. */
  void gather(long[] indices, int count) {
    if (parts.length == 1) {
      MemorySegment only = parts[0];
      for (int i = 0; i < count; i++) {
        indices[i] = read(only, indices[i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        indices[i] = get(indices[i]);
      }
    }
  }

  private long read(MemorySegment part, long index) {
    long offset = index * width;
    if (width == Integer.BYTES) {
      return Integer.toUnsignedLong(part.get(U32, offset));
    }
    // Reads 8 bytes and keeps the low width bytes.
    return word(part, offset) & (-1L >>> (Long.SIZE - Byte.SIZE * width));
  }

  /** The 8 little-endian bytes at an offset, with zeros for those past the end. */
  static long word(MemorySegment bytes, long offset) {
    return offset <= bytes.byteSize() - Long.BYTES ? bytes.get(WORD, offset) : tail(bytes, offset);
  }

  private static long tail(MemorySegment bytes, long offset) {
    long word = 0;
    for (long i = bytes.byteSize() - 1; i >= offset; i--) {
      word = word << Byte.SIZE | Byte.toUnsignedLong(bytes.get(JAVA_BYTE, i));
    }
    return word;
  }
}
