package org.sufsel.scan.sort;

/**
 * The suffixes at the indices {@code [from, to)}, which share {@code depth} symbols and are still
 * to be ordered.
 *
 * @param baseRank index i stands for the rank {@code baseRank + i}
 * @param keyKind the kind of key that they get next
 * @param pivot the position of any one of them
 * @param compareLimit how many more symbols are compared with the pivot in a {@link KeyKind#PIVOT}
 *     round
 * @param triesRanks whether {@link KeyKind#RANKS} is tried before {@code keyKind}
 */
record SuffixGroup(
    long from,
    long to,
    long depth,
    long baseRank,
    KeyKind keyKind,
    long pivot,
    long compareLimit,
    boolean triesRanks) {
  /** The kinds of key. */
  enum KeyKind {
    /** The next 8 bytes of each suffix. This settles nearly all of an ordinary text. */
    TEXT,
    /**
     * Where each suffix first differs from the pivot. This crosses a long common prefix at once.
     */
    PIVOT,
    /** Where each suffix breaks the period that the group's common prefix ends with. */
    RUN,
    /** The {@link TieBreaker#rank}, which is final. */
    RANKS
  }

  long size() {
    return to - from;
  }

  /** This group after its keys were loaded, with the kind that they turned out to be. */
  SuffixGroup keyed() {
    return triesRanks
        ? new SuffixGroup(from, to, depth, baseRank, KeyKind.RANKS, pivot, compareLimit, false)
        : this;
  }

  /** This group after ranks were tried, and some member had none. */
  SuffixGroup withoutRanks() {
    return new SuffixGroup(from, to, depth, baseRank, keyKind, pivot, compareLimit, false);
  }

  /** The same suffixes, at indices that are larger by {@code distance}. */
  SuffixGroup moved(long distance) {
    return new SuffixGroup(
        from + distance,
        to + distance,
        depth,
        baseRank - distance,
        keyKind,
        pivot,
        compareLimit,
        triesRanks);
  }
}
