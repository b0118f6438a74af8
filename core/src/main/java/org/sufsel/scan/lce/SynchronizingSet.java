package org.sufsel.scan.lce;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * About 2N/τ positions, chosen so that copies of a passage have theirs in the same places: a string
 * synchronizing set (Kempa and Kociumaka). For a span of τ, two properties hold.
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

  /** Per stretch of the text, the first anchor in or after it. */
  private final OffHeapArray directory;

  /** Finds the anchors in one pass. The span is a multiple of 3, and at least 12. */
  SynchronizingSet(Job job, Symbols text, int tau) {
    this.tau = tau;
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

  /** Replaces each position by an anchor at or just before its next one. */
  void lookUpDirectory(long[] places, int count) {
    for (int i = 0; i < count; i++) {
      places[i] = directory.get(places[i] >> directoryShift);
    }
  }

  /** Draws these anchors into the cache. No position is negative, but the JIT must read to know. */
  void prefetch(long[] anchors, int count) {
    for (int i = 0; i < count; i++) {
      anchors[i] |= positions.get(anchors[i]) >> 63;
    }
  }

  /** How much a suffix must share with the one at {@code from} to have this anchor as well. */
  long reach(long from, long anchor) {
    return positions.get(anchor) - from + 2L * tau;
  }

  /** A stretch is whole words of the marks, and holds one or two anchors. */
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
