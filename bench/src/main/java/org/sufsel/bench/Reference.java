package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.sufsel.Rows;

/**
 * A peer's whole suffix array, and the time it took with the text and the array already in memory.
 */
final class Reference implements AutoCloseable {
  private final Arena arena = Arena.ofShared();
  private final MemorySegment text;
  private final MemorySegment array;
  private final double seconds;

  Reference(Peer peer, MemorySegment source) {
    this.text = arena.allocate(source.byteSize()).copyFrom(source);
    this.array = arena.allocate(JAVA_INT, source.byteSize());
    long start = System.nanoTime();
    peer.sort(text, array);
    this.seconds = Stopwatch.since(start);
  }

  static Reference of(Peer peer, Path file) throws IOException {
    try (Arena mapping = Arena.ofConfined();
        FileChannel channel = FileChannel.open(file)) {
      return new Reference(
          peer, channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), mapping));
    }
  }

  double seconds() {
    return seconds;
  }

  long length() {
    return text.byteSize();
  }

  /** The array, as 32-bit entries. */
  MemorySegment array() {
    return array;
  }

  long position(long rank) {
    return array.getAtIndex(JAVA_INT, rank);
  }

  /** The common prefix of two rows, by reading it. */
  long commonPrefix(long rank, long otherRank) {
    long a = position(rank);
    long b = position(otherRank);
    return MemorySegment.mismatch(text, a, length(), text, b, length());
  }

  /** Whether a row starts with the {@code count} bytes at {@code start}. */
  boolean startsWith(long rank, long start, long count) {
    long from = position(rank);
    long to = Math.min(length(), from + count);
    return MemorySegment.mismatch(text, from, to, text, start, start + count) < 0;
  }

  long lcp(long rank) {
    return rank == 0 ? 0 : commonPrefix(rank - 1, rank);
  }

  /** The LCP, read no further than {@code limit}. It is 0 for the rank after the last. */
  long lcp(long rank, int limit) {
    if (rank == 0 || rank == length()) {
      return 0;
    }
    long a = position(rank - 1);
    long b = position(rank);
    long most = Math.min(limit, length() - Math.max(a, b));
    long common = MemorySegment.mismatch(text, a, a + most, text, b, b + most);
    return common < 0 ? most : common;
  }

  long bwt(long rank) {
    return Byte.toUnsignedLong(text.get(JAVA_BYTE, Math.floorMod(position(rank) - 1, length())));
  }

  void checkPositions(Rows rows) {
    for (int i = 0; i < rows.size(); i++) {
      expect("position", rows.rank(i), position(rows.rank(i)), rows.position(i));
    }
  }

  /** Checks every position and BWT symbol, and the common prefixes of every {@code step}th row. */
  void checkAll(Rows rows, int step) {
    checkPositions(rows);
    for (int i = 0; i < rows.size(); i++) {
      long rank = rows.rank(i);
      expect("bwt", rank, bwt(rank), rows.bwt(i));
      if (i % step == 0) {
        expect("lcp", rank, lcp(rank), rows.lcp(i));
        expect("shared", rank, i == 0 ? 0 : commonPrefix(rows.rank(i - 1), rank), rows.shared(i));
      }
    }
  }

  static void expect(String what, long rank, long expected, long actual) {
    if (expected != actual) {
      throw new AssertionError(
          "%s at rank %d is %d, not %d".formatted(what, rank, actual, expected));
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
