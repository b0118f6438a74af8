package org.sufsel.scan.lce;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.RangeMinima;
import org.sufsel.sais.WholeSort;
import org.sufsel.text.Symbols;

/**
 * Answers longest-common-extension (LCE) queries from the sorted suffixes at the anchors of a
 * {@link SynchronizingSet} and range minima over their LCP array.
 *
 * <p>Two suffixes that share 3τ symbols either meet their next anchors at the same offset, and then
 * go on as those anchors do, or lie in runs of different lengths, and then differ where the shorter
 * run ends.
 */
public final class LceIndex {
  private final SynchronizingSet anchors;
  private final OffHeapArray ranks;
  private final RangeMinima commonPrefixes;

  /** Builds the index, which lasts as long as the job. */
  public LceIndex(Job job, Symbols text, int tau) {
    job.count("repeat-indexes", 1);
    this.anchors = new SynchronizingSet(job, text, tau);
    try (OffHeapArray order = sortAnchors(job, text, anchors)) {
      long count = anchors.count();
      this.ranks = job.workspace().numbers(count, count);
      for (long rank = 0; rank < count; rank++) {
        job.checkpoint(rank);
        ranks.set(order.get(rank), rank);
      }
      OffHeapArray lcps = lcpArray(job, text, anchors, order, ranks);
      this.commonPrefixes = new RangeMinima(lcps, text.length(), job.workspace());
    }
  }

  /** Wraps the {@link #arrays} of an index that was built with the same τ. */
  public LceIndex(int tau, List<OffHeapArray> arrays) {
    this.anchors = new SynchronizingSet(tau, arrays.get(0), arrays.get(1));
    this.ranks = arrays.get(2);
    this.commonPrefixes = new RangeMinima(arrays.subList(3, arrays.size()));
  }

  /** All that the index holds, so that one process can store it for others to map. */
  public List<OffHeapArray> arrays() {
    List<OffHeapArray> arrays = new ArrayList<>(anchors.arrays());
    arrays.add(ranks);
    arrays.addAll(commonPrefixes.levels());
    return arrays;
  }

  /** The common prefix of two different suffixes that share at least 3τ symbols. */
  long commonPrefix(long a, long b) {
    long anchorA = anchors.next(a);
    long anchorB = anchors.next(b);
    long reachA = anchors.reach(a, anchorA);
    long reachB = anchors.reach(b, anchorB);
    if (reachA != reachB) {
      return Math.min(reachA, reachB) - 1;
    }
    assert anchorA != anchorB : "different suffixes at equal offsets have different anchors";
    long rankA = ranks.get(anchorA);
    long rankB = ranks.get(anchorB);
    long toAnchor = anchors.position(anchorA) - a;
    return toAnchor + commonPrefixes.min(Math.min(rankA, rankB) + 1, Math.max(rankA, rankB) + 1);
  }

  long toNextAnchor(long position) {
    return anchors.position(anchors.next(position)) - position;
  }

  /** Prefetches the next anchor of each position, and its rank. Overwrites {@code positions}. */
  void prefetch(long[] positions, int count) {
    anchors.lookUpDirectory(positions, count);
    anchors.prefetch(positions, count);
    ranks.gather(positions, count, positions);
  }

  /**
   * The rank of the next anchor among all anchors, or -1 unless it is exactly {@code distance}
   * ahead.
   */
  long rank(long position, long distance) {
    long anchor = anchors.next(position);
    return anchors.position(anchor) - position == distance ? ranks.get(anchor) : -1;
  }

  private static OffHeapArray sortAnchors(Job job, Symbols text, SynchronizingSet anchors) {
    try (OffHeapArray names = job.workspace().numbers(anchors.count(), anchors.count())) {
      PhraseNames.name(job, text, anchors, names);
      OffHeapArray order = job.workspace().numbers(anchors.count(), anchors.count());
      WholeSort.fill(job, names, order, null);
      return order;
    }
  }

  /**
   * Kasai's method: a match that covers an anchor's whole phrase carries over to the next anchor,
   * less the distance between the two.
   */
  private static OffHeapArray lcpArray(
      Job job, Symbols text, SynchronizingSet anchors, OffHeapArray order, OffHeapArray ranks) {
    OffHeapArray lcps = job.workspace().numbers(anchors.count(), text.length());
    long known = 0;
    long inspected = 0;
    for (long anchor = 0; anchor < anchors.count(); anchor++) {
      job.checkpoint(anchor);
      long position = anchors.position(anchor);
      long rank = ranks.get(anchor);
      long above = rank == 0 ? text.length() : anchors.position(order.get(rank - 1));
      long more = text.match(position + known, above + known, Long.MAX_VALUE);
      inspected += more + 1;
      known += more;
      lcps.set(rank, known);
      boolean carries = known > 0 && known >= anchors.reach(position, anchor + 1);
      known = carries ? known - (anchors.position(anchor + 1) - position) : 0;
    }
    job.inspected(inspected);
    return lcps;
  }
}
