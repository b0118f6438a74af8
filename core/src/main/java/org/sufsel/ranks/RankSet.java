package org.sufsel.ranks;

import org.sufsel.job.Job;

/**
 * A set of ranks, which is queried by successor search, so that a range or stride needs no list.
 */
public interface RankSet {
  /** What {@link #next} returns when there is no more. */
  long NONE = Long.MAX_VALUE;

  /** The least member that is at least {@code from}, or {@link #NONE}. */
  long next(long from);

  /** Some end for which {@code [member, end)} holds only members. It need not be the largest. */
  long runEnd(long member);

  /** At least the number of members, and exactly that unless strides overlap other items. */
  long sizeBound();

  /** The number of members in {@code [from, to)}, in time linear in the runs that they form. */
  default long count(long from, long to) {
    long count = 0;
    for (long rank = next(from); rank < to; ) {
      long end = Math.min(to, runEnd(rank));
      count += end - rank;
      rank = next(end);
    }
    return count;
  }

  /** The member that has {@code index} smaller ones, in time linear in the runs before it. */
  default long member(long index) {
    long first = next(0);
    for (long end; (end = runEnd(first)) - first <= index; first = next(end)) {
      index -= end - first;
    }
    return first + index;
  }

  /**
   * Writes up to {@code limit} members of {@code [from, to)} to {@code members}, and returns their
   * number.
   */
  default int list(long from, long to, long[] members, int limit) {
    int count = 0;
    for (long rank = from; count < limit && (rank = next(rank)) < to; ) {
      int run = (int) Math.min(Math.min(to, runEnd(rank)) - rank, limit - count);
      for (int i = 0; i < run; i++) {
        members[count + i] = rank + i;
      }
      count += run;
      rank += run;
    }
    return count;
  }

  /**
   * The same members, all below {@code rows}, in a form whose look-ups take logarithmic time
   * however many items were given. It lasts as long as the job.
   */
  default RankSet prepared(Job job, long rows) {
    return this;
  }

  /** The ranks {@code [from, to)}. */
  static RankSet range(long from, long to) {
    return new RankSetBuilder().addRange(from, to).build();
  }

  /** The given ranks, in any order. */
  static RankSet of(long... ranks) {
    return new RankSetBuilder().addAll(ranks.clone()).build();
  }

  /** These ranks and the rank before each, which an entry of the LCP array depends on. */
  default RankSet withPredecessors() {
    RankSet base = this;
    return new RankSet() {
      @Override
      public long next(long from) {
        long member = base.next(from);
        return member == NONE || member == from ? member : member - 1;
      }

      @Override
      public long runEnd(long member) {
        return base.runEnd(base.next(member));
      }

      @Override
      public long sizeBound() {
        long size = base.sizeBound();
        long first = base.next(0);
        return first != NONE && base.runEnd(first) - first == size ? size + 1 : 2 * size;
      }
    };
  }

  /** These ranks as they are numbered once row 0, the sentinel's, is taken away. */
  default RankSet withoutFirstRow() {
    RankSet base = this;
    return new RankSet() {
      @Override
      public long next(long from) {
        long member = base.next(from + 1);
        return member == NONE ? NONE : member - 1;
      }

      @Override
      public long runEnd(long member) {
        return base.runEnd(member + 1) - 1;
      }

      @Override
      public long sizeBound() {
        return base.sizeBound() - (base.next(0) == 0 ? 1 : 0);
      }
    };
  }
}
