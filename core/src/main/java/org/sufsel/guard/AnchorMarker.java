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
  static final int BLOCK = 1 << 13;

  private static final int PERIODIC = Integer.MAX_VALUE;

  private final Symbols text;
  private final int span;
  private final long base;
  private final long baseToTheSpan;
  private final Numbers bits;
  private final Job.Phase phase;
  private final long[] symbols;
  private final int[] ids;

  /** The least id from the start of each stretch of τ, and up to its end. */
  private final int[] leastBefore;

  private final int[] leastAfter;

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
    this.ids = new int[Math.ceilDiv(block + span, span) * span];
    this.symbols = new long[ids.length + span];
    this.leastBefore = new int[ids.length];
    this.leastAfter = new int[ids.length];
  }

  @Override
  public void accept(long block) {
    long start = block * BLOCK;
    readSymbols(start);
    hashWindows();
    excludePeriodicWindows();
    findMinima();
    long firstWord = start / Long.SIZE;
    for (int word = 0; word < Math.min(BLOCK / Long.SIZE, bits.length() - firstWord); word++) {
      bits.set(firstWord + word, anchorsFrom(word * Long.SIZE));
    }
    phase.advance(BLOCK);
  }

  private void readSymbols(long start) {
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = text.symbol(start + i);
    }
  }

  private void hashWindows() {
    long hash = 0;
    for (int i = 0; i < span; i++) {
      hash = hash * base + symbols[i];
    }
    for (int i = 0; i < ids.length; i++) {
      ids[i] = (int) (((hash ^ (hash >>> 29)) * base) >>> 34);
      hash = hash * base + (symbols[i + span] - symbols[i] * baseToTheSpan);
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
    long[] s = symbols;
    int to = from + 2 * third;
    for (int period = 1; period <= third; period++) {
      int next = from + period;
      // Four symbols are tested at once, as one would mispredict on a small alphabet.
      long differ =
          (s[from] ^ s[next])
              | (s[from + 1] ^ s[next + 1])
              | (s[from + 2] ^ s[next + 2])
              | (s[from + 3] ^ s[next + 3]);
      if (differ == 0 && Arrays.equals(s, from, to - period, s, next, to)) {
        return period;
      }
    }
    return 0;
  }

  private void findMinima() {
    for (int start = 0; start < ids.length; start += span) {
      int before = PERIODIC;
      int after = PERIODIC;
      for (int i = 0; i < span; i++) {
        before = Math.min(before, ids[start + i]);
        leastBefore[start + i] = before;
        after = Math.min(after, ids[start + span - 1 - i]);
        leastAfter[start + span - 1 - i] = after;
      }
    }
  }

  private long anchorsFrom(int from) {
    long word = 0;
    for (int i = from; i < from + Long.SIZE; i++) {
      int least = Math.min(leastAfter[i], leastBefore[i + span]);
      if (least == Math.min(ids[i], ids[i + span]) && least != PERIODIC) {
        word |= 1L << i;
      }
    }
    return word;
  }
}
