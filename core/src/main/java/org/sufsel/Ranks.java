package org.sufsel;

import java.util.Collection;
import java.util.Optional;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSpec;

/**
 * Which rows of a suffix array are wanted: an immutable set of 0-based ranks.
 *
 * <p>Order and repeats do not matter. Ranges, strides and quantiles take constant space, and are
 * cut to fit the text they are used on. A single rank outside that text is an error. Ranks that are
 * listed one by one take 8 bytes each, and are sorted in each call that uses them.
 */
public final class Ranks {
  private static final String NOUN = "rank";

  private final RankSpec spec;

  private Ranks(RankSpec spec) {
    this.spec = spec;
  }

  /** Returns these ranks. The array is copied. */
  public static Ranks of(long... ranks) {
    return new Ranks(RankSpec.of(ranks));
  }

  /** Returns every rank. */
  public static Ranks all() {
    return range(0, Long.MAX_VALUE);
  }

  /** Returns {@code count} ranks starting at {@code from}, or as many as there are. */
  public static Ranks window(long from, long count) {
    return new Ranks(RankSpec.window(from, count));
  }

  /** Returns the ranks {@code [from, to)}, or as many as there are. */
  public static Ranks range(long from, long to) {
    return stride(from, to, 1);
  }

  /** Returns every {@code step}th rank of {@code [from, to)}, starting with {@code from}. */
  public static Ranks stride(long from, long to, long step) {
    return new Ranks(RankSpec.stride(from, to, step));
  }

  /** Returns the ranks floor(rows × j / q) for 0 &lt; j &lt; q. So {@code 2} gives the median. */
  public static Ranks quantiles(long q) {
    return new Ranks(RankSpec.quantiles(q));
  }

  /**
   * Reads a comma-separated list in the command line's syntax.
   *
   * <ul>
   *   <li>{@code 7} is one row, and {@code -1} the last.
   *   <li>{@code 50%} is row floor(rows × 50 / 100), and {@code 100%} alone is the last.
   *   <li>{@code A:B} and {@code A:B:STEP} are Python slices, whose ends may be percentages too.
   *   <li>{@code A+K} is K rows from A, or as many as there are.
   * </ul>
   *
   * @throws IllegalArgumentException naming the first malformed item
   */
  public static Ranks parse(String list) {
    return new Ranks(RankSpec.parse(list, NOUN));
  }

  /** Returns the ranks that are in any of {@code parts}. */
  public static Ranks union(Collection<Ranks> parts) {
    return new Ranks(RankSpec.union(parts.stream().map(part -> part.spec).toList()));
  }

  /**
   * Returns these ranks among {@code rows} rows as one range, or nothing if there is a gap between
   * them.
   *
   * @throws OutOfRangeException if a single rank is outside {@code [0, rows)}
   */
  public Optional<RankRange> asRange(long rows) {
    RankSet ranks = resolve(rows);
    long from = Math.min(rows, ranks.next(0));
    long to = from;
    while (ranks.next(to) == to) {
      to = ranks.runEnd(to);
    }
    return ranks.next(to) == RankSet.NONE ? Optional.of(new RankRange(from, to)) : Optional.empty();
  }

  /**
   * Returns how many ranks these are among {@code rows} rows, in at most linear time in that
   * number.
   *
   * @throws OutOfRangeException if a single rank is outside {@code [0, rows)}
   */
  public long count(long rows) {
    return resolve(rows).count(0, rows);
  }

  /**
   * Returns the items as they were asked for, as in {@code Ranks[0:10,50%]}, or the first of many.
   */
  @Override
  public String toString() {
    return "Ranks[" + spec + "]";
  }

  RankSet resolve(long rows) {
    try {
      return spec.resolve(rows, NOUN);
    } catch (IndexOutOfBoundsException e) {
      throw new OutOfRangeException(e);
    }
  }
}
