package org.sufsel.comparison;

import org.sufsel.ranks.RankSet;

/**
 * The paper's {@code Ranks}: tells in constant time how many wanted ranks lie in an interval.
 *
 * <p>It is a bit vector with rank support: each 64-bit word has the count of set bits before it.
 */
final class WantedRanks {
  private final long[] words;
  private final int[] belowWord;
  private final int count;

  /** The members of {@code ranks} plus {@code shift}, which must all be below {@code limit}. */
  WantedRanks(RankSet ranks, int shift, int limit, WorkCounter counter) {
    words = new long[limit / Long.SIZE + 1];
    for (long member = ranks.next(0); member != RankSet.NONE; member = ranks.next(member + 1)) {
      counter.step();
      int rank = (int) member + shift;
      words[rank / Long.SIZE] |= 1L << rank;
    }
    belowWord = new int[words.length];
    for (int i = 1; i < words.length; i++) {
      belowWord[i] = belowWord[i - 1] + Long.bitCount(words[i - 1]);
    }
    count = below(limit);
  }

  int count() {
    return count;
  }

  /** The number of wanted ranks below {@code rank}: if it is wanted itself, its index. */
  int below(int rank) {
    int word = rank >> 6;
    // A shift is taken modulo 64, so the mask keeps the bits below rank % 64.
    return belowWord[word] + Long.bitCount(words[word] & ((1L << rank) - 1));
  }

  /** Whether a rank in {@code [from, to)} is wanted. */
  boolean anyIn(int from, int to) {
    return below(to) > below(from);
  }
}
