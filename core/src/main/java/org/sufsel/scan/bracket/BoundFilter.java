package org.sufsel.scan.bracket;

import java.util.Arrays;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ByteKernel;
import org.sufsel.scan.sort.Runs;
import org.sufsel.text.Symbols;

/**
 * Finds which suffixes of a block sort before a bound.
 *
 * <p>All start out tied with the bound. The kernel narrows the tie a byte at a time, for 64
 * suffixes in a few instructions. Those that remain are listed and narrowed 8 bytes at a time, and
 * the last few are compared one by one.
 *
 * <p>In a run they are not few. But suffixes of a run that lie whole periods apart are in ascending
 * or descending order, as the run ends in a larger or a smaller symbol, so bisection settles them.
 */
final class BoundFilter {
  /** A pass of the kernel costs about as much as listing this many suffixes to narrow them. */
  private static final int LISTED = 110;

  private static final int MAX_LISTED = 4 * LISTED;

  /** With at most this many ties, no run is looked for. */
  private static final int FEW = 12;

  /** Ties that lie further apart than this many bytes are few enough, even in a run. */
  private static final int MAX_PERIOD = 128;

  /** Bisection pays from this many periods on. */
  private static final int MIN_PERIODS = 8;

  private final Symbols text;
  private final TextBlock block;
  private final SuffixComparator comparator;
  private final long[] tied;
  private final long[] less;
  private final BitList listed;
  private int tiedCount;
  private int depth;

  BoundFilter(Symbols text, TextBlock block, SuffixComparator comparator) {
    this.text = text;
    this.block = block;
    this.comparator = comparator;
    this.tied = new long[TextBlock.capacityInWords(text)];
    this.less = new long[tied.length];
    this.listed = new BitList(MAX_LISTED);
  }

  /** The suffixes known to be less than the bound. After {@link #resolve}, that is all of them. */
  long[] less() {
    return less;
  }

  int countLess() {
    int count = 0;
    for (int word = 0, words = block.words(); word < words; word++) {
      count += Long.bitCount(less[word]);
    }
    return count;
  }

  void reset() {
    tiedCount = block.selectAll(tied);
    Arrays.fill(less, 0);
    depth = 0;
  }

  /**
   * Copies the state of {@code other}, which must have compared only bytes that both bounds share.
   */
  void copy(BoundFilter other) {
    System.arraycopy(other.tied, 0, tied, 0, tied.length);
    System.arraycopy(other.less, 0, less, 0, less.length);
    tiedCount = other.tiedCount;
    depth = other.depth;
  }

  /** Compares up to {@code maxDepth} bytes, while many suffixes are tied. */
  void narrow(ByteKernel kernel, BracketBound bound, int maxDepth) {
    for (; depth < maxDepth && tiedCount > worthListing(); depth++) {
      tiedCount =
          kernel.narrow(
              block.bytes(),
              text.byteOffset(depth),
              bound.byteAt(depth),
              tied,
              less,
              block.words());
    }
  }

  /** Compares the suffixes that are still tied. */
  void resolve(BracketBound bound) {
    if (depth < bound.depth() && tiedCount > 0) {
      narrowListed(bound);
    }
    if (bound.endsAt(depth)) {
      return;
    }
    if (bound.terminatesAt(depth)) {
      resolveTerminators(bound);
      return;
    }
    int previous = -2 * MAX_PERIOD;
    int period = 0;
    int runEnd = 0;
    for (int word = 0, words = tiedCount == 0 ? 0 : block.words(); word < words; word++) {
      while (tied[word] != 0) {
        int bit = word * Long.SIZE + Long.numberOfTrailingZeros(tied[word]);
        if (bit >= runEnd && bit - previous <= MAX_PERIOD && tiedCount > FEW) {
          period = bit - previous;
          runEnd = runEnd(bit, period);
        }
        if (bit < runEnd) {
          resolveRun(bound, bit, period, Math.ceilDiv(runEnd - bit, period));
        } else {
          decide(word, 1L << bit, isLess(bit, bound));
        }
        previous = bit;
      }
    }
  }

  /**
   * The number of ties below which listing is faster. It grows with the depth, because old ties
   * tend to last, and a step on the list compares 8 bytes where the kernel compares one.
   */
  private int worthListing() {
    return Math.clamp(LISTED * depth / 4, LISTED, MAX_LISTED);
  }

  /** Narrows at most {@link #MAX_LISTED} ties to the bound's full depth. */
  private void narrowListed(BracketBound bound) {
    assert tiedCount <= MAX_LISTED;
    int[] bits = listed.bits();
    int count = listed.fill(tied, block.words());
    // Start at the symbol boundary at or before depth.
    for (int at = depth & -text.width(); count > 0 && at < bound.depth(); at += Long.BYTES) {
      // The low bytes of the word that lie within the bound's depth.
      long compared = -1L >>> (Byte.SIZE * Math.max(0, at + Long.BYTES - bound.depth()));
      count = narrowByWord(bits, count, at, compared, text.keyOf(bound.word(at) & compared));
    }
    Arrays.fill(tied, 0);
    for (int i = 0; i < count; i++) {
      tied[bits[i] >> 6] |= 1L << bits[i];
    }
    tiedCount = count;
    depth = bound.depth();
  }

  /**
   * Compares the 8 bytes at {@code offset}, masked by {@code compared}, of each listed suffix.
   * Keeps the ties in {@code bits} and returns their number. It has no branch, as the outcomes are
   * random.
   */
  private int narrowByWord(int[] bits, int count, int offset, long compared, long boundKey) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int bit = bits[i];
      long key = text.keyOf(block.word(bit + offset) & compared);
      long difference = key ^ boundKey;
      long gap = key - boundKey;
      long isLess =
          (gap ^ (difference & (gap ^ key))) >>> 63; // key < boundKey ? 1 : 0, overflow or not.
      less[bit >> 6] |= isLess << bit;
      bits[kept] = bit;
      // kept += difference == 0 ? 1 : 0.
      kept += (int) (~(difference | -difference) >>> 63);
    }
    return kept;
  }

  /** Resolves ties with a bound that ends in a terminator. Short documents make these common. */
  private void resolveTerminators(BracketBound bound) {
    for (int word = 0, words = block.position(0) < bound.position() ? block.words() : 0;
        word < words;
        word++) {
      for (long rest = tied[word]; rest != 0; rest &= rest - 1) {
        long suffix = block.position(word * Long.SIZE + Long.numberOfTrailingZeros(rest));
        less[word] |= bound.terminatesAfter(suffix) ? Long.lowestOneBit(rest) : 0;
      }
    }
  }

  /** Where in the block the run that {@code bit} is in ends, or 0 if it is too short to matter. */
  private int runEnd(int bit, int period) {
    int limit = (block.byteCount() - bit) / text.width();
    int length =
        (int) text.match(block.position(bit - period), block.position(bit), limit) * text.width();
    return length < MIN_PERIODS * period ? 0 : bit + length;
  }

  /**
   * Resolves {@code count} suffixes a period apart. They are monotonic, so cross the bound at most
   * once.
   */
  private void resolveRun(BracketBound bound, int first, int period, int count) {
    boolean firstIsLess = isLess(first, bound);
    int sameAsFirst = count;
    if (isLess(first + (count - 1) * period, bound) != firstIsLess) {
      sameAsFirst =
          (int)
              Runs.countWhile(
                  count - 1, i -> isLess(first + (int) i * period, bound) == firstIsLess);
    }
    decideAll(first, period, sameAsFirst, firstIsLess);
    decideAll(first + sameAsFirst * period, period, count - sameAsFirst, !firstIsLess);
  }

  /** Decides {@code count} suffixes that lie a period apart, a word of the masks at a time. */
  private void decideAll(int first, int period, int count, boolean isLess) {
    // Every period-th bit of a word.
    long pattern = 1;
    for (int shift = period; shift < Long.SIZE; shift *= 2) {
      pattern |= pattern << shift;
    }
    int last = first + (count - 1) * period;
    for (int bit = first; bit <= last; ) {
      // Start the pattern at bit % 64. In the last word, cut it off after last % 64.
      long mask = pattern << bit & (bit >> 6 == last >> 6 ? -1L >>> ~last : -1L);
      decide(bit >> 6, mask, isLess);
      bit += Long.bitCount(mask) * period;
    }
  }

  private boolean isLess(int bit, BracketBound bound) {
    return bound.isAbove(block.position(bit), comparator);
  }

  private void decide(int word, long mask, boolean isLess) {
    tied[word] &= ~mask;
    less[word] |= isLess ? mask : 0;
  }
}
