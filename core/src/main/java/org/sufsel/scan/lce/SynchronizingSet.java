package org.sufsel.scan.lce;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * About 2N/τ positions, chosen so that copies of a passage have theirs in the same places: a string
 * synchronizing set (Kempa and Kociumaka). Its members are called <em>anchors</em>. Two properties
 * hold.
 *
 * <ul>
 *   <li>Whether a position is an anchor depends only on the 2τ symbols that start there.
 *   <li>If no anchor lies within τ of a position, the text there is a run with a period of at most
 *       τ/3, which ends exactly 2τ − 1 symbols after the next anchor.
 * </ul>
 *
 * The end of the text is an anchor too, so that every position has a next one.
 */
final class SynchronizingSet {
  private final int tau;
  private final int directoryShift;
  private final OffHeapArray positions;

  /** Per block of {@code 2^directoryShift} positions, the first anchor in or after it. */
  private final OffHeapArray directory;

  /** Finds the anchors in one pass. τ is a multiple of 3, and at least 12. */
  SynchronizingSet(Job job, Symbols text, int tau) {
    this.tau = tau;
    assert tau % 3 == 0 && tau >= 12 : tau;
    this.directoryShift = directoryShift(tau);
    long length = text.length();
    try (OffHeapArray bits = job.workspace().longs(length / Long.SIZE + 1)) {
      long seed = job.random().nextLong();
      Job.Phase phase = job.phase("indexing repeats", length);
      job.forEach(
          length / AnchorMarker.BLOCK + 1, () -> new AnchorMarker(text, tau, seed, bits, phase));
      job.countPass(text.bytes().byteSize());
      job.inspected(length);
      long last = bits.length() - 1;
      // Clear the bits past the text, and set the one at its end. Shifts count modulo 64.
      bits.set(last, (bits.get(last) & (1L << length) - 1) | 1L << length);

      long count = 0;
      for (long word = 0; word <= last; word++) {
        job.checkpoint(word);
        count += Long.bitCount(bits.get(word));
      }
      this.positions = job.workspace().numbers(count, length);
      this.directory = job.workspace().numbers((length >> directoryShift) + 1, count);
      list(job, bits);
    }
  }

  SynchronizingSet(int tau, OffHeapArray positions, OffHeapArray directory) {
    this.tau = tau;
    this.directoryShift = directoryShift(tau);
    this.positions = positions;
    this.directory = directory;
  }

  /** All that it holds, in the order that the constructor takes. */
  List<OffHeapArray> arrays() {
    return List.of(positions, directory);
  }

  int tau() {
    return tau;
  }

  long count() {
    return positions.length();
  }

  long position(long anchor) {
    return positions.get(anchor);
  }

  /** The number of the first anchor at or after {@code position}. */
  long next(long position) {
    long anchor = directory.get(position >> directoryShift);
    while (positions.get(anchor) < position) {
      anchor++;
    }
    return anchor;
  }

  /** Replaces each position by its directory entry, which is its next anchor or one just before. */
  void lookUpDirectory(long[] places, int count) {
    for (int i = 0; i < count; i++) {
      places[i] = directory.get(places[i] >> directoryShift);
    }
  }

  /**
   * Prefetches these anchors' positions. The OR changes nothing, as no position is negative, but it
   * keeps the JIT from dropping the read.
   */
  void prefetch(long[] anchors, int count) {
    for (int i = 0; i < count; i++) {
      anchors[i] |= positions.get(anchors[i]) >> 63;
    }
  }

  /**
   * The symbols from {@code from} to the end of the 2τ that make {@code anchor} an anchor. A suffix
   * that shares them has an anchor at the same offset.
   */
  long reach(long from, long anchor) {
    return positions.get(anchor) - from + 2L * tau;
  }

  /** A directory block is a power of two near τ, and at least one word of the bitmap. */
  private static int directoryShift(int tau) {
    return Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(Long.SIZE, tau)));
  }

  private void list(Job job, OffHeapArray bits) {
    long count = 0;
    for (long word = 0; word < bits.length(); word++) {
      job.checkpoint(word);
      long start = word * Long.SIZE;
      if (start % (1 << directoryShift) == 0) {
        directory.set(start >> directoryShift, count);
      }
      for (long rest = bits.get(word); rest != 0; rest &= rest - 1) {
        positions.set(count++, start + Long.numberOfTrailingZeros(rest));
      }
    }
  }
}
