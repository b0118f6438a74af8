package org.sufsel.scan.sort;

import org.sufsel.scan.sort.SuffixGroup.KeyKind;
import org.sufsel.text.Symbols;

/**
 * Chooses the kind of each group's next key. It is the next 8 bytes until that fails to halve a
 * group. From then on it is the first mismatch with a pivot or, if the group is in a run,
 * alternately that and the end of the run.
 */
record KeyPolicy(Symbols text, TieBreaker tieBreaker) {
  /**
   * A group this small is probably copies of a passage, which more text keys would not tell apart.
   */
  private static final int SMALL_GROUP = 4;

  /** A group is in a run if the last 16 symbols of its common prefix have a period of at most 8. */
  private static final int RUN_WINDOW = 16;

  /** In a smaller group, looking for a run costs more than it saves. */
  private static final int RUN_GROUP = 16;

  /** A group that has had no round yet, and has the suffix at {@code member}. */
  SuffixGroup first(long from, long to, long depth, long firstRank, long member) {
    KeyKind keyKind = isInRun(to - from, member, depth) ? KeyKind.RUN : KeyKind.TEXT;
    return new SuffixGroup(from, to, depth, firstRank - from, keyKind, member, 0, false);
  }

  /** The part of a group whose members all got this key. {@code member} is a random one. */
  SuffixGroup part(SuffixGroup whole, long from, long to, long key, long member) {
    long depth = whole.depth() + shared(whole, key);
    KeyKind keyKind;
    if (to - from > whole.size() / 2) {
      boolean inRun = whole.keyKind() != KeyKind.RUN && isInRun(to - from, member, depth);
      keyKind = inRun ? KeyKind.RUN : KeyKind.PIVOT;
    } else {
      keyKind = to - from <= SMALL_GROUP || depth == whole.depth() ? KeyKind.PIVOT : KeyKind.TEXT;
    }
    long compareLimit = tieBreaker.compareLimit(member, depth);
    // Ranks need a deep common prefix, which members that tied with a pivot are likely to have.
    boolean tied = whole.keyKind() == KeyKind.PIVOT && key == PivotKeys.TIED;
    boolean deep = tied || compareLimit == TieBreaker.UNLIMITED;
    return new SuffixGroup(
        from,
        to,
        depth,
        whole.baseRank(),
        keyKind,
        member,
        compareLimit,
        deep && tieBreaker.hasRanks());
  }

  /** A period of the last symbols of a group's shared prefix, or 0. */
  int periodBefore(long member, long depth) {
    return depth < RUN_WINDOW
        ? 0
        : Runs.period(text, member + depth - RUN_WINDOW, RUN_WINDOW, RUN_WINDOW / 2);
  }

  /** How many more symbols the suffixes that got this key are known to share. */
  private long shared(SuffixGroup group, long key) {
    if (group.keyKind() == KeyKind.TEXT) {
      return text.mayBePadded(key) ? 0 : text.keyLength();
    }
    return key == PivotKeys.TIED ? group.compareLimit() : PivotKeys.shared(text, key);
  }

  private boolean isInRun(long size, long member, long depth) {
    return size >= RUN_GROUP && periodBefore(member, depth) > 0;
  }
}
