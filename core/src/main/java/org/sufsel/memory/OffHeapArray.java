package org.sufsel.memory;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * An off-heap array of signed numbers, with 64-bit indices and entries of 4 or 8 bytes.
 *
 * <p>Each width has a class, so that the JIT compiles a loop for just the width that it meets.
 */
public abstract sealed class OffHeapArray implements AutoCloseable {
  final MemorySegment bytes;
  private final Workspace.@Nullable Block owned;

  private OffHeapArray(MemorySegment bytes, Workspace.@Nullable Block owned) {
    this.bytes = bytes;
    this.owned = owned;
  }

  static OffHeapArray of(MemorySegment bytes, int width, Workspace.@Nullable Block owned) {
    return width == Long.BYTES ? new Wide(bytes, owned) : new Narrow(bytes, owned);
  }

  /** A view of entries of {@code width} bytes, which owns nothing. */
  public static OffHeapArray view(MemorySegment bytes, int width) {
    return of(Segments.uniform(bytes), width, null);
  }

  /**
   * The bytes that an entry takes in an array that holds {@code -max} to {@code max}. The property
   * {@code sufsel.wideEntries} forces 8, so that tests reach the code for 2^31 rows and more.
   */
  public static int widthFor(long max) {
    boolean wide = max > Integer.MAX_VALUE || Boolean.getBoolean("sufsel.wideEntries");
    return wide ? Long.BYTES : Integer.BYTES;
  }

  public long length() {
    return bytes.byteSize() / width();
  }

  public abstract int width();

  public MemorySegment bytes() {
    return bytes;
  }

  public abstract long get(long index);

  public abstract void set(long index, long value);

  /** Adds {@code amount} to an entry, and returns what it held before. */
  public long getAndAdd(long index, long amount) {
    long before = get(index);
    set(index, before + amount);
    return before;
  }

  /** Copies {@code count} entries of 8 bytes, from index {@code from} on, to an array. */
  public void read(long from, long[] target, int offset, int count) {
    assert width() == Long.BYTES;
    MemorySegment.copy(bytes, JAVA_LONG_UNALIGNED, from << 3, target, offset, count);
  }

  /** The reverse of {@link #read}. */
  public void write(long from, long[] source, int offset, int count) {
    assert width() == Long.BYTES;
    MemorySegment.copy(source, offset, bytes, JAVA_LONG_UNALIGNED, from << 3, count);
  }

  /** Copies {@code count} entries from one index to another. */
  public void copy(long from, long to, long count) {
    MemorySegment.copy(bytes, from * width(), bytes, to * width(), count * width());
  }

  /** Reads {@code count} entries, in a loop so short that its cache misses overlap. */
  public void gather(long[] indices, int count, long[] entries) {
    for (int i = 0; i < count; i++) {
      entries[i] = get(indices[i]);
    }
  }

  /** Replaces each entry by the sum of the entries up to and including it. */
  public void accumulate() {
    for (long i = 1, length = length(); i < length; i++) {
      getAndAdd(i, get(i - 1));
    }
  }

  /** Sets the entries {@code [from, to)} to zero. */
  public void clear(long from, long to) {
    slice(from, to).bytes.fill((byte) 0);
  }

  /** A view of the entries {@code [from, to)}, which owns nothing. */
  public OffHeapArray slice(long from, long to) {
    return of(bytes.asSlice(from * width(), (to - from) * width()), width(), null);
  }

  /** The first index in the ascending {@code [from, to)} that holds at least {@code value}. */
  public long lowerBound(long from, long to, long value) {
    while (from < to) {
      long middle = (from + to) >>> 1;
      if (get(middle) < value) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  @Override
  public void close() {
    if (owned != null) {
      owned.close();
    }
  }

  private static final class Narrow extends OffHeapArray {
    Narrow(MemorySegment bytes, Workspace.@Nullable Block owned) {
      super(bytes, owned);
    }

    @Override
    public int width() {
      return Integer.BYTES;
    }

    @Override
    public long get(long index) {
      return bytes.get(JAVA_INT_UNALIGNED, index << 2);
    }

    @Override
    public void set(long index, long value) {
      bytes.set(JAVA_INT_UNALIGNED, index << 2, (int) value);
    }
  }

  private static final class Wide extends OffHeapArray {
    Wide(MemorySegment bytes, Workspace.@Nullable Block owned) {
      super(bytes, owned);
    }

    @Override
    public int width() {
      return Long.BYTES;
    }

    @Override
    public long get(long index) {
      return bytes.get(JAVA_LONG_UNALIGNED, index << 3);
    }

    @Override
    public void set(long index, long value) {
      bytes.set(JAVA_LONG_UNALIGNED, index << 3, value);
    }
  }
}
