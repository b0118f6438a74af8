package org.sufsel.scan.sort;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.sort.SuffixGroup.KeyKind;
import org.sufsel.text.Symbols;

/**
 * Orders any set of suffixes, only as far as the wanted ranks need. It belongs to one thread.
 *
 * <p>Idea: a {@link SuffixGroup} is a range of records that share a prefix. A round gives each
 * member a 64-bit key and selects by it. Members with equal keys form the next groups, and only
 * those that hold a wanted rank go on. The {@link KeyPolicy} say which key. Large groups are split
 * here, a {@link SortBuffer} at a time, until their parts are small enough for the {@link
 * SmallGroupSorter}.
 *
 * <p>Cost: a pivot round splits a group at least as well as quicksort would, or doubles its depth.
 * So a suffix takes part in O(log n) rounds in expectation, each with at most one call of {@link
 * TieBreaker#commonPrefix}.
 */
public final class SuffixSorter extends KeyQuickselect {
  private final Job job;
  private final KeyPolicy policy;
  private final KeyedSuffixes records;
  private final SortBuffer buffer;
  private final KeyLoader keys;
  private final SmallGroupSorter smallGroups;
  private final Deque<SuffixGroup> largeGroups = new ArrayDeque<>();

  /** A sorter of {@code records} that puts the right suffix at each rank in {@code wanted}. */
  public SuffixSorter(
      Job job, Symbols text, TieBreaker tieBreaker, KeyedSuffixes records, RankSet wanted) {
    super(job.random(), new RankCursor(wanted), SortBuffer.CAPACITY);
    this.job = job;
    this.policy = new KeyPolicy(text, tieBreaker);
    this.records = records;
    this.buffer = new SortBuffer(records.capacity());
    this.keys = new KeyLoader(policy, buffer);
    this.smallGroups = new SmallGroupSorter(job, policy, records, new RankCursor(wanted));
  }

  /** Sorts the first {@code count} records, which have the ranks from 0 on. */
  public void sort(long count) {
    add(0, count, 0, 0);
    finish();
  }

  /**
   * Sorts the first {@code count} records, which share {@code depth} symbols, hold their {@link
   * Symbols#sortKey} at that depth, and have the ranks from {@code firstRank} on.
   */
  public void sortKeyed(long count, long depth, long firstRank) {
    select(new SuffixGroup(0, count, depth, firstRank, KeyKind.TEXT, 0, 0, false), 0, count);
    finish();
  }

  /**
   * Queues the records {@code [from, to)}, which share {@code depth} symbols and have the ranks
   * from {@code firstRank} on. They are sorted once {@link #finish} returns.
   */
  public void add(long from, long to, long depth, long firstRank) {
    assert 0 <= from && from <= to && to <= records.capacity();
    if (to - from > 1) {
      add(policy.first(from, to, depth, firstRank, records.position(from)));
    }
  }

  public void finish() {
    while (!largeGroups.isEmpty()) {
      round(largeGroups.pop());
    }
    smallGroups.finish();
    job.inspected(keys.takeInspected());
  }

  @Override
  long key(long index) {
    return records.key(index);
  }

  /**
   * Partitions a buffer at a time. Its small keys are written at {@code split}, and the large keys
   * that were there move to the gap that this leaves.
   */
  @Override
  long partition(long from, long to, long pivot) {
    long split = from;
    for (int count; from < to; from += count) {
      count = load(from, to);
      records.readKeys(from, buffer, 0, count);
      int below = buffer.partition(0, count, pivot);
      long displaced = Math.min(below, from - split);
      records.copy(split, from + below - displaced, displaced);
      records.write(split, buffer, 0, below);
      records.write(from + below, buffer, below, count - below);
      split += below;
    }
    return split;
  }

  @Override
  void finishLeaf(SuffixGroup group, long from, long to) {
    smallGroups.addKeyed(group, from, to);
  }

  @Override
  void finishTie(SuffixGroup group, long from, long to) {
    if (group.keyKind() != KeyKind.RANKS) {
      add(policy.part(group, from, to, key(from), records.position(randomIndex(from, to))));
    }
  }

  private void add(SuffixGroup group) {
    if (group.size() > SortBuffer.CAPACITY) {
      largeGroups.push(group);
    } else {
      smallGroups.add(group);
    }
  }

  private void round(SuffixGroup group) {
    for (long from = group.from(); from < group.to(); from += SortBuffer.CAPACITY) {
      int count = load(from, group.to());
      keys.queuePrefetch(group, 0, count);
      keys.prefetch();
      if (!keys.assign(group, 0, count)) {
        add(group.withoutRanks());
        return;
      }
      records.writeKeys(from, buffer, 0, count);
    }
    select(group.keyed(), group.from(), group.to());
  }

  /**
   * Reads as many of the positions {@code [from, to)} as fit the buffer, and returns their number.
   */
  private int load(long from, long to) {
    job.checkpoint();
    int count = (int) Math.min(SortBuffer.CAPACITY, to - from);
    records.readPositions(from, buffer, 0, count);
    return count;
  }
}
