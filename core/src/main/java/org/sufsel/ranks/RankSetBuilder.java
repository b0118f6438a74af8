package org.sufsel.ranks;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Gathers single ranks, ranges, strides and quantiles into their union. */
public final class RankSetBuilder {
  /** A stride this short takes no more room as a list. */
  private static final int LISTED_STRIDE = 8;

  private final List<Range> ranges = new ArrayList<>();
  private final List<RankSet> strides = new ArrayList<>();
  private long[] singles = {};
  private int singleCount;

  private record Range(long from, long to) {}

  /** Adds one rank. */
  public RankSetBuilder add(long rank) {
    if (singleCount == singles.length) {
      singles = Arrays.copyOf(singles, singleCount + singleCount / 2 + 8);
    }
    singles[singleCount++] = rank;
    return this;
  }

  /** Adds ranks in any order. The builder may keep and reorder the array. */
  public RankSetBuilder addAll(long[] ranks) {
    if (singleCount == 0) {
      singles = ranks;
      singleCount = ranks.length;
    } else {
      for (long rank : ranks) {
        add(rank);
      }
    }
    return this;
  }

  /** Adds {@code [from, to)}. */
  public RankSetBuilder addRange(long from, long to) {
    if (from < to) {
      ranges.add(new Range(from, to));
    }
    return this;
  }

  /** Adds every {@code step}th rank of {@code [from, to)}. */
  public RankSetBuilder addStride(long from, long to, long step) {
    if (step == 1 || from >= to) {
      return addRange(from, to);
    }
    long count = Math.ceilDiv(to - from, step);
    if (count > LISTED_STRIDE) {
      strides.add(new Stride(from, step, count));
    } else {
      for (long i = 0; i < count; i++) {
        add(from + i * step);
      }
    }
    return this;
  }

  /** Adds floor(rows × j / pieces) for 0 &lt; j &lt; pieces. */
  public RankSetBuilder addQuantiles(long rows, long pieces) {
    if (pieces >= rows) {
      return addRange(pieces == rows ? 1 : 0, rows);
    }
    strides.add(new Quantiles(rows, pieces));
    return this;
  }

  /** Returns the union, which is {@link Serializable}. */
  public RankSet build() {
    List<RankSet> runs = new ArrayList<>();
    if (singleCount > 0) {
      runs.add(sortedSingles());
    }
    if (!ranges.isEmpty()) {
      runs.add(mergedRanges());
    }
    if (runs.size() + strides.size() == 1) {
      return (runs.isEmpty() ? strides : runs).getFirst();
    }
    return new UnionSet(runs, List.copyOf(strides));
  }

  /**
   * {@link Arrays#sort} merges long ascending runs through a second array, for which no budget has
   * room. So unsorted ranks are shuffled first, which makes it sort in place.
   */
  private void sortSinglesInPlace() {
    int ascending = 1;
    while (ascending < singleCount && singles[ascending - 1] <= singles[ascending]) {
      ascending++;
    }
    if (ascending < singleCount) {
      SplittableRandom random = new SplittableRandom(singleCount);
      for (int i = 1; i < singleCount; i++) {
        int other = random.nextInt(i + 1);
        long moved = singles[other];
        singles[other] = singles[i];
        singles[i] = moved;
      }
      Arrays.sort(singles, 0, singleCount);
    }
  }

  private RankSet sortedSingles() {
    sortSinglesInPlace();
    int distinct = 1;
    for (int i = 1; i < singleCount; i++) {
      if (singles[i] != singles[distinct - 1]) {
        singles[distinct++] = singles[i];
      }
    }
    return new Runs(singles, singles, distinct);
  }

  private RankSet mergedRanges() {
    if (ranges.size() > 1) {
      ranges.sort(Comparator.comparingLong(Range::from));
    }
    long[] firsts = new long[ranges.size()];
    long[] lasts = new long[ranges.size()];
    int count = 0;
    for (Range range : ranges) {
      if (count == 0 || range.from > lasts[count - 1] + 1) {
        firsts[count++] = range.from;
      }
      lasts[count - 1] = Math.max(lasts[count - 1], range.to - 1);
    }
    return new Runs(firsts, lasts, count);
  }

  /** Disjoint runs in ascending order, each given by its first and last member. */
  private static final class Runs implements RankSet, Serializable {
    private static final long serialVersionUID = 1;

    private final long[] firsts;
    private final long[] lasts;
    private final int count;

    Runs(long[] firsts, long[] lasts, int count) {
      this.firsts = firsts;
      this.lasts = lasts;
      this.count = count;
    }

    @Override
    public long next(long from) {
      int run = firstRunReaching(from);
      return run == count ? NONE : Math.max(from, firsts[run]);
    }

    @Override
    public long runEnd(long member) {
      return lasts[firstRunReaching(member)] + 1;
    }

    @Override
    public long sizeBound() {
      long size = 0;
      for (int run = 0; run < count; run++) {
        size += lasts[run] - firsts[run] + 1;
      }
      return size;
    }

    private int firstRunReaching(long rank) {
      int found = Arrays.binarySearch(lasts, 0, count, rank);
      return found < 0 ? -found - 1 : found;
    }
  }

  private record Stride(long first, long step, long sizeBound) implements RankSet, Serializable {
    @Override
    public long next(long from) {
      long steps = Math.ceilDiv(Math.max(0, from - first), step);
      return steps < sizeBound ? first + steps * step : NONE;
    }

    @Override
    public long count(long from, long to) {
      return Math.max(0, countBelow(to) - countBelow(from));
    }

    @Override
    public int list(long from, long to, long[] members, int limit) {
      int count = (int) Math.min(limit, count(from, to));
      long member = next(from);
      for (int i = 0; i < count; i++) {
        members[i] = member + i * step;
      }
      return count;
    }

    @Override
    public long member(long index) {
      return first + index * step;
    }

    private long countBelow(long rank) {
      return Math.clamp(Math.ceilDiv(rank - first, step), 0, sizeBound);
    }

    @Override
    public long runEnd(long member) {
      return member + 1;
    }
  }

  private record Quantiles(long rows, long pieces) implements RankSet, Serializable {
    @Override
    public long next(long from) {
      long j = firstReaching(from);
      return j < pieces ? scale(rows, j, 0, pieces) : NONE;
    }

    @Override
    public long count(long from, long to) {
      return Math.max(0, firstReaching(to) - firstReaching(from));
    }

    @Override
    public long member(long index) {
      return scale(rows, index + 1, 0, pieces);
    }

    /** Bresenham's steps spare two divisions for each member. */
    @Override
    public int list(long from, long to, long[] members, int limit) {
      int count = (int) Math.min(limit, count(from, to));
      long j = firstReaching(from);
      long member = scale(rows, j, 0, pieces);
      long remainder = rows * j - member * pieces; // Exact even if both products overflow.
      long step = rows / pieces;
      long excess = rows % pieces;
      for (int i = 0; i < count; i++) {
        members[i] = member;
        remainder += excess;
        // Without a branch: if remainder >= pieces, carry is -1 and one piece moves to member.
        long carry = (pieces - 1 - remainder) >> 63;
        member += step - carry;
        remainder -= pieces & carry;
      }
      return count;
    }

    /** The least j whose quantile is at least {@code rank}, or else the number of pieces. */
    private long firstReaching(long rank) {
      return Math.max(1, scale(Math.min(rank, rows), pieces, rows - 1, rows));
    }

    @Override
    public long runEnd(long member) {
      return member + 1;
    }

    @Override
    public long sizeBound() {
      return pieces - 1;
    }

    /** floor((a × b + c) / d), with no overflow. */
    private static long scale(long a, long b, long c, long d) {
      if (Math.multiplyHigh(a, b) == 0 && a * b >= 0 && a * b + c >= 0) {
        return (a * b + c) / d;
      }
      BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
      return product.add(BigInteger.valueOf(c)).divide(BigInteger.valueOf(d)).longValueExact();
    }
  }
}
