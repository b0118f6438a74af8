package org.sufsel.scan.lce;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * Sets a bit for each anchor, a block of the text at a time.
 *
 * <p>The window of τ symbols at each position gets a random id, unless its period is at most τ/3.
 * Position i is an anchor if the least id from i to i + τ stands at either end. Ids that collide
 * can only make more anchors, so no result depends on them.
 */
final class AnchorMarker implements LongConsumer {
  static final int BLOCK = 1 << 14;

  private static final int PERIODIC = Integer.MAX_VALUE;

  private final Symbols text;
  private final int tau;
  private final long base;

  private final OffHeapArray bits;
  private final Job.Phase phase;
  private final long[] symbols;

  /** Per position, a hash of the next τ/3 symbols. */
  private final int[] thirds;

  private final int[] ids;

  AnchorMarker(Symbols text, int tau, long seed, OffHeapArray bits, Job.Phase phase) {
    this.text = text;
    this.tau = tau;
    // A base of 3 modulo 8 has the greatest multiplicative order modulo 2^64.
    this.base = seed << 3 | 3;
    this.bits = bits;
    this.phase = phase;
    int block = (int) Math.min(BLOCK, bits.length() * Long.SIZE);
    this.ids = new int[block + tau];
    this.symbols = new long[ids.length + tau];
    this.thirds = new int[symbols.length - tau / 3];
  }

  @Override
  public void accept(long block) {
    long start = block * BLOCK;
    text.copySymbols(start, symbols);
    hashWindows(tau, ids);
    hashWindows(tau / 3, thirds);
    excludePeriodicWindows();
    markAnchors(start, (int) Math.min(BLOCK, bits.length() * Long.SIZE - start));
    phase.advance(BLOCK);
  }

  /**
   * Gives each window of {@code length} symbols a rolling hash: the top 30 bits of a polynomial.
   */
  private void hashWindows(int length, int[] hashes) {
    long hash = 0;
    long power = 1;
    for (int i = 0; i < length; i++) {
      hash = (hash + symbols[i]) * base;
      power *= base;
    }
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = (int) (hash >>> 34);
      hash = (hash + (symbols[i + length] - symbols[i] * power)) * base;
    }
  }

  /**
   * Marks the windows with a period of at most τ/3. Each contains a stretch of 2τ/3 symbols that
   * starts at a multiple of τ/3, so only those stretches are tested, and then extended both ways.
   */
  private void excludePeriodicWindows() {
    int third = tau / 3;
    for (int probe = 0; probe + 2 * third < symbols.length; probe += third) {
      int period = periodAt(probe, third);
      if (period == 0) {
        continue;
      }
      int start = probe;
      while (start > 0 && symbols[start - 1] == symbols[start - 1 + period]) {
        start--;
      }
      int end = probe + 2 * third;
      while (end < symbols.length && symbols[end] == symbols[end - period]) {
        end++;
      }
      if (end - start >= tau) {
        Arrays.fill(ids, start, Math.min(ids.length, end - tau + 1), PERIODIC);
      }
      probe = (end / third - 2) * third;
    }
  }

  /**
   * The least period of the {@code 2 * third} symbols at {@code from}, or 0 if it exceeds {@code
   * third}.
   */
  private int periodAt(int from, int third) {
    for (int period = 1; period <= third; period++) {
      int next = from + period;
      if (thirds[next] == thirds[from]
          && Arrays.equals(symbols, from, from + third, symbols, next, next + third)) {
        // If there is a short period, it is the distance to this first recurrence of the prefix.
        return Arrays.equals(
                symbols, from, from + 2 * third - period, symbols, next, from + 2 * third)
            ? period
            : 0;
      }
    }
    return 0;
  }

  /**
   * The minimum of the sliding window changes only when it enters or leaves, and both make an
   * anchor. So it is recomputed only after an anchor.
   */
  private void markAnchors(long start, int count) {
    int least = leastId(0);
    for (int i = nextAnchor(0, count, least); i < count; i = nextAnchor(i + 1, count, least)) {
      bits.getAndAdd((start + i) / Long.SIZE, 1L << i);
      least = ids[i] == least ? leastId(i + 1) : ids[i + tau];
    }
  }

  /** The next anchor, given the least of the τ ids from {@code from} on. */
  private int nextAnchor(int from, int to, int least) {
    int threshold = Math.min(least, PERIODIC - 1);
    int i = from;
    while (i < to && ids[i] > threshold && ids[i + tau] > threshold) {
      i++;
    }
    return i;
  }

  private int leastId(int from) {
    int least = PERIODIC;
    for (int i = from; i < from + tau; i++) {
      least = Math.min(least, ids[i]);
    }
    return least;
  }
}
