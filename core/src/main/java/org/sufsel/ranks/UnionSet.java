package org.sufsel.ranks;

import java.io.Serializable;
import java.util.List;
import java.util.PriorityQueue;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * The union of several sets. A look-up visits every part, so many strides are merged into one list
 * before the work starts.
 *
 * @param runs the single ranks and the ranges, in at most two sets
 * @param strides the sets whose members are computed
 */
record UnionSet(List<RankSet> runs, List<RankSet> strides) implements RankSet, Serializable {
  /** Visiting this many strides costs about as much as searching a list. */
  private static final int FEW_STRIDES = 8;

  @Override
  public long next(long from) {
    return Math.min(next(runs, from), next(strides, from));
  }

  @Override
  public long runEnd(long member) {
    long end = member + 1;
    for (RankSet part : runs) {
      if (part.next(member) == member) {
        end = Math.max(end, part.runEnd(member));
      }
    }
    return end;
  }

  @Override
  public long sizeBound() {
    return sizeBound(runs) + sizeBound(strides);
  }

  @Override
  public long count(long from, long to) {
    if (strides.isEmpty()) {
      return RankSet.super.count(from, to);
    }
    RankSet plain = new UnionSet(runs, List.of());
    long count = plain.count(from, to);
    RankCursor counted = new RankCursor(plain);
    Merge merge = new Merge(strides, from);
    for (long member; (member = merge.take()) < to; ) {
      count += counted.next(member) == member ? 0 : 1;
    }
    return count;
  }

  @Override
  public RankSet prepared(Job job, long rows) {
    if (strides.size() <= FEW_STRIDES) {
      return this;
    }
    OffHeapArray members = job.workspace().lastingNumbers(Math.min(rows, sizeBound(strides)), rows);
    Job.Phase phase = job.phase("merging strides", rows);
    Merge merge = new Merge(strides, 0);
    long count = 0;
    for (long member, reported = 0; (member = merge.take()) != NONE; ) {
      members.set(count++, member);
      if (count % Job.BLOCK == 0) {
        phase.advance(member - reported);
        reported = member;
      }
    }
    return new UnionSet(runs, List.of(new Listed(members, count)));
  }

  private static long next(List<RankSet> parts, long from) {
    long next = NONE;
    for (RankSet part : parts) {
      next = Math.min(next, part.next(from));
    }
    return next;
  }

  private static long sizeBound(List<RankSet> parts) {
    long size = 0;
    for (RankSet part : parts) {
      size += part.sizeBound();
    }
    return size;
  }

  /** Lists the members of many sets in ascending order, each once. */
  private static final class Merge {
    private final PriorityQueue<Head> heads;

    private record Head(long member, RankSet set) implements Comparable<Head> {
      @Override
      public int compareTo(Head other) {
        return Long.compare(member, other.member);
      }
    }

    Merge(List<RankSet> sets, long from) {
      this.heads = new PriorityQueue<>(sets.size());
      for (RankSet set : sets) {
        heads.add(new Head(set.next(from), set));
      }
    }

    /** The next member, or {@link #NONE}. */
    long take() {
      long member = heads.element().member;
      while (member != NONE && heads.element().member == member) {
        RankSet set = heads.remove().set;
        heads.add(new Head(set.next(member + 1), set));
      }
      return member;
    }
  }

  /** The first {@code sizeBound} entries of an ascending array. */
  private record Listed(OffHeapArray members, long sizeBound) implements RankSet {
    @Override
    public long next(long from) {
      long index = members.lowerBound(0, sizeBound, from);
      return index == sizeBound ? NONE : members.get(index);
    }

    @Override
    public long runEnd(long member) {
      return member + 1;
    }
  }
}
