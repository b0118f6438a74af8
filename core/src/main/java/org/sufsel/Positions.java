package org.sufsel;

import java.util.Collection;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSpec;

/**
 * Suffixes chosen by where they start: an immutable set of 0-based positions.
 *
 * <p>Order and repeats do not matter. Ranges and strides take constant space, and are cut to fit
 * the text they are used on. A single position outside that text is an error. The sentinel, if
 * there is one, has the position after the last symbol. Costs are those of {@link Ranks}.
 */
public final class Positions {
  private static final String NOUN = "position";

  private final RankSpec spec;

  private Positions(RankSpec spec) {
    this.spec = spec;
  }

  /** Returns these positions. The array is copied. */
  public static Positions of(long... positions) {
    return new Positions(RankSpec.of(positions));
  }

  /** Returns the positions {@code [from, to)}, or as many as there are. */
  public static Positions range(long from, long to) {
    return stride(from, to, 1);
  }

  /** Returns every {@code step}th position of {@code [from, to)}, starting with {@code from}. */
  public static Positions stride(long from, long to, long step) {
    return new Positions(RankSpec.stride(from, to, step));
  }

  /**
   * Reads a comma-separated list in the syntax of {@link Ranks#parse}.
   *
   * @throws IllegalArgumentException naming the first malformed item
   */
  public static Positions parse(String list) {
    return new Positions(RankSpec.parse(list, NOUN));
  }

  /** Returns the positions that are in any of {@code parts}. */
  public static Positions union(Collection<Positions> parts) {
    return new Positions(RankSpec.union(parts.stream().map(part -> part.spec).toList()));
  }

  /**
   * Returns how many positions these are among {@code rows} rows.
   *
   * @throws OutOfRangeException if a single position is outside {@code [0, rows)}
   */
  public long count(long rows) {
    return resolve(rows).count(0, rows);
  }

  /**
   * Returns the items as they were asked for, as in {@code Positions[0:10,50%]}, or the first of
   * many.
   */
  @Override
  public String toString() {
    return "Positions[" + spec + "]";
  }

  RankSet resolve(long rows) {
    try {
      return spec.resolve(rows, NOUN);
    } catch (IndexOutOfBoundsException e) {
      throw new OutOfRangeException(e);
    }
  }
}
