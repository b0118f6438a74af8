package org.sufsel.scan.lce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;
import org.sufsel.scan.sort.TieBreaker;
import org.sufsel.text.Symbols;

/**
 * Gives each phrase its rank among the distinct phrases, as SA-IS names its LMS substrings. An
 * anchor's <em>phrase</em> runs from it to 2τ symbols past the next anchor.
 *
 * <p>No phrase is a proper prefix of another, since it would put an anchor inside that one. So the
 * suffixes at the anchors sort as their strings of names do, and comparing two phrases reads no
 * more than the shorter. The phrases total O(N) symbols.
 */
final class PhraseNames implements TieBreaker {

  private final Symbols text;
  private final SynchronizingSet anchors;
  private long inspected;

  private PhraseNames(Symbols text, SynchronizingSet anchors) {
    this.text = text;
    this.anchors = anchors;
  }

  /** Writes each anchor's name to {@code names}. */
  static void name(Job job, Symbols text, SynchronizingSet anchors, OffHeapArray names) {
    PhraseNames phrases = new PhraseNames(text, anchors);
    long count = anchors.count();
    try (KeyedSuffixes records = new KeyedSuffixes(job.workspace(), count)) {
      for (long anchor = 0; anchor < count; anchor++) {
        job.checkpoint(anchor);
        records.setPosition(anchor, anchors.position(anchor));
      }
      new SuffixSorter(job, text, phrases, records, RankSet.range(0, count)).sort(count);
      long name = 0;
      for (long i = 1; i < count; i++) {
        job.checkpoint(i);
        long position = records.position(i);
        long length = phrases.rankDepth(position);
        if (phrases.commonPrefix(position, records.position(i - 1), length) < length) {
          name++;
        }
        names.set(anchors.next(position), name);
      }
      job.inspected(phrases.inspected);
    }
  }

  @Override
  public long commonPrefix(long a, long b, long limit) {
    long common = text.match(a, b, limit);
    inspected += common + 1;
    return common;
  }

  @Override
  public long compareLimit(long position, long depth) {
    return Math.max(1, rankDepth(position) - depth);
  }

  @Override
  public boolean hasRanks() {
    return true;
  }

  @Override
  public void prefetch(long[] positions, int count) {
    anchors.lookUpDirectory(positions, count);
    anchors.prefetch(positions, count);
  }

  /** The length of the phrase. */
  @Override
  public long rankDepth(long position) {
    return position == text.length()
        ? UNLIMITED
        : anchors.reach(position, anchors.next(position + 1));
  }

  /** Equal phrases may stand in any order. */
  @Override
  public long rank(long position, long rankDepth) {
    return rankDepth(position) == rankDepth ? 0 : -1;
  }
}
