package org.sufsel;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.Selection;

/**
 * Which rows of a suffix array are wanted: an immutable set of 0-based ranks.
 *
 * <p>Order and repeats do not matter. Ranges, strides and quantiles take constant space, and are
 * cut to fit the text they are used on. A single rank outside that text is an error. Ranks that are
 * listed one by one take 8 bytes each, and are sorted when they meet a text.
 */
public final class Ranks {
  private static final String NOUN = "rank";

  private final Selection selection;
  private final String items;

  private Ranks(Selection selection, String items) {
    this.selection = selection;
    this.items = items;
  }

  /** Returns these ranks. The array is copied. */
  public static Ranks of(long... ranks) {
    return new Ranks(Selection.of(ranks), ItemText.list(Arrays.stream(ranks).boxed()));
  }

  /** Returns every rank. */
  public static Ranks all() {
    return range(0, Long.MAX_VALUE);
  }

  /** Returns {@code count} ranks starting at {@code from}, or as many as there are. */
  public static Ranks window(long from, long count) {
    return new Ranks(Selection.window(from, count), from + "+" + count);
  }

  /** Returns the ranks {@code [from, to)}, or as many as there are. */
  public static Ranks range(long from, long to) {
    return stride(from, to, 1);
  }

  /** Returns every {@code step}th rank of {@code [from, to)}, starting with {@code from}. */
  public static Ranks stride(long from, long to, long step) {
    return new Ranks(Selection.stride(from, to, step), ItemText.slice(from, to, step));
  }

  /** Returns the ranks floor(rows × j / q) for 0 &lt; j &lt; q. So {@code 2} gives the median. */
  public static Ranks quantiles(long q) {
    return new Ranks(Selection.quantiles(q), "quantiles(" + q + ")");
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
    return new Ranks(Selection.parse(list, NOUN), ItemText.cut(list));
  }

  /** Returns the ranks that are in any of {@code parts}. */
  public static Ranks union(Collection<Ranks> parts) {
    return new Ranks(
        Selection.union(parts.stream().map(part -> part.selection).toList()),
        ItemText.list(parts.stream().map(part -> part.items)));
  }

  /**
   * Returns these ranks among so many rows as one range, or nothing if there is a gap between them.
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
   * Returns how many ranks these are in a text of so many rows, in at most linear time in that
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
    return "Ranks[" + items + "]";
  }

  RankSet resolve(long rows) {
    try {
      return selection.resolve(rows, NOUN);
    } catch (IndexOutOfBoundsException e) {
      throw new OutOfRangeException(e);
    }
  }
}
