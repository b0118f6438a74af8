package org.sufsel.guard;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;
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
  private final int span;
  private final long base;
  private final long baseToTheSpan;
  private final Numbers bits;
  private final Job.Phase phase;
  private final long[] symbols;

  /** Per position, a hash of at most the τ/3 symbols that end there. */
  private final int[] tails;

  private final int[] ids;

  AnchorMarker(Symbols text, int span, long seed, Numbers bits, Job.Phase phase) {
    this.text = text;
    this.span = span;
    this.base = seed << 3 | 3;
    long power = 1;
    for (int i = 0; i < span; i++) {
      power *= base;
    }
    this.baseToTheSpan = power;
    this.bits = bits;
    this.phase = phase;
    int block = (int) Math.min(BLOCK, bits.length() * Long.SIZE);
    this.ids = new int[block + span];
    this.symbols = new long[ids.length + span];
    this.tails = new int[symbols.length];
  }

  @Override
  public void accept(long block) {
    long start = block * BLOCK;
    text.copySymbols(start, symbols);
    hashWindows();
    hashTails();
    excludePeriodicWindows();
    markAnchors(start, (int) Math.min(BLOCK, bits.length() * Long.SIZE - start));
    phase.advance(BLOCK);
  }

  private void hashWindows() {
    long hash = 0;
    for (int i = 0; i < span; i++) {
      hash = (hash + symbols[i]) * base;
    }
    for (int i = 0; i < ids.length; i++) {
      ids[i] = (int) (hash >>> 34);
      hash = (hash + (symbols[i + span] - symbols[i] * baseToTheSpan)) * base;
    }
  }

  /** Each step shifts the older symbols towards the exit. */
  private void hashTails() {
    int shift = Math.ceilDiv(Integer.SIZE, span / 3);
    int hash = 0;
    for (int i = 0; i < symbols.length; i++) {
      hash = (hash << shift) + (int) symbols[i] * 0x9e3779b1;
      tails[i] = hash;
    }
  }

  /** A periodic window covers the two thirds of τ that follow some multiple of τ/3. */
  private void excludePeriodicWindows() {
    int third = span / 3;
    for (int probe = 0; probe + 2 * third <= symbols.length; probe += third) {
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
      if (end - start >= span) {
        Arrays.fill(ids, start, Math.min(ids.length, end - span + 1), PERIODIC);
      }
      probe = (end / third - 2) * third;
    }
  }

  /**
   * The least period of the {@code 2 * third} symbols at {@code from}, or 0 if it is over a third.
   */
  private int periodAt(int from, int third) {
    int to = from + 2 * third;
    int tail = tails[to - 1];
    for (int period = 1; period <= third; period++) {
      if (tails[to - 1 - period] == tail
          && Arrays.equals(symbols, from, to - period, symbols, from + period, to)) {
        return period;
      }
    }
    return 0;
  }

  /**
   * The least id changes only where it stands at an end, so it is looked for anew only after an
   * anchor.
   */
  private void markAnchors(long start, int count) {
    int least = leastId(0);
    for (int i = nextAnchor(0, count, least); i < count; i = nextAnchor(i + 1, count, least)) {
      bits.getAndAdd((start + i) / Long.SIZE, 1L << i);
      least = ids[i] == least ? leastId(i + 1) : ids[i + span];
    }
  }

  /** The next anchor, given the least of the τ ids from {@code from} on. */
  private int nextAnchor(int from, int to, int least) {
    int bar = Math.min(least, PERIODIC - 1);
    int i = from;
    while (i < to && ids[i] > bar && ids[i + span] > bar) {
      i++;
    }
    return i;
  }

  private int leastId(int from) {
    int least = PERIODIC;
    for (int i = from; i < from + span; i++) {
      least = Math.min(least, ids[i]);
    }
    return least;
  }
}
