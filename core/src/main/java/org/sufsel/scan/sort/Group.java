package org.sufsel.scan.sort;

/**
 * The suffixes at the indices {@code [from, to)}, which share {@code depth} symbols and are still
 * to be ordered.
 *
 * @param baseRank index i stands for the rank {@code baseRank + i}
 * @param round the keys that they get next
 * @param pivot the position of any one of them
 * @param reach how far they are compared with that in a {@link Round#PIVOT} round
 * @param triesRanks whether {@link Round#RANKS} is tried before that
 */
record Group(
    long from,
    long to,
    long depth,
    long baseRank,
    Round round,
    long pivot,
    long reach,
    boolean triesRanks) {
  /** The kinds of key. */
  enum Round {
    /** The next 8 bytes of each suffix. This settles nearly all of an ordinary text. */
    TEXT,
    /** Where each suffix leaves one member. This crosses a long shared stretch at once. */
    PIVOT,
    /** Where each suffix leaves the run that the shared prefix ends in. */
    RUN,
    /** The {@link Ties#rank}, which is final. */
    RANKS
  }

  long size() {
    return to - from;
  }

  /** This group, once it has got its keys. */
  Group keyed() {
    return triesRanks
        ? new Group(from, to, depth, baseRank, Round.RANKS, pivot, reach, false)
        : this;
  }

  /** This group, once its ranks have proved not to apply. */
  Group withoutRanks() {
    return new Group(from, to, depth, baseRank, round, pivot, reach, false);
  }

  /** The same suffixes, at indices that are larger by {@code distance}. */
  Group moved(long distance) {
    return new Group(
        from + distance,
        to + distance,
        depth,
        baseRank - distance,
        round,
        pivot,
        reach,
        triesRanks);
  }
}
