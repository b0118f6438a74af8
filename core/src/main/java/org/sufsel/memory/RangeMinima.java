package org.sufsel.memory;

import java.util.ArrayList;
import java.util.List;

/**
 * The least of any range of an array, such as the common prefix of two rows from an LCP array.
 *
 * <p>Each level holds the minima of groups of 16 entries of the level below. A query reads under 32
 * neighbouring entries on each of O(log n) levels, and the levels add a fifteenth to the array.
 */
public final class RangeMinima implements AutoCloseable {
  private static final int GROUP_BITS = 4;
  private static final int GROUP = 1 << GROUP_BITS;

  private final OffHeapArray[] levels;

  /** Takes over {@code values}, none of which is above {@code max}. */
  public RangeMinima(OffHeapArray values, long max, Workspace workspace) {
    List<OffHeapArray> built = new ArrayList<>(List.of(values));
    while (built.getLast().length() > 2 * GROUP) {
      OffHeapArray below = built.getLast();
      OffHeapArray level = workspace.numbers(below.length() >> GROUP_BITS, max);
      for (long group = 0; group < level.length(); group++) {
        level.set(group, least(below, group << GROUP_BITS, (group + 1) << GROUP_BITS));
      }
      built.add(level);
    }
    this.levels = built.toArray(new OffHeapArray[0]);
  }

  /** Takes over the {@link #levels} of another. */
  public RangeMinima(List<OffHeapArray> levels) {
    this.levels = levels.toArray(new OffHeapArray[0]);
  }

  public List<OffHeapArray> levels() {
    return List.of(levels);
  }

  /** The least of the entries {@code [from, to)}. */
  public long min(long from, long to) {
    long least = Long.MAX_VALUE;
    int level = 0;
    for (; to - from > 2 * GROUP; level++) {
      long firstGroup = Math.ceilDiv(from, GROUP);
      long endGroup = to >> GROUP_BITS;
      least = Math.min(least, least(levels[level], from, firstGroup << GROUP_BITS));
      least = Math.min(least, least(levels[level], endGroup << GROUP_BITS, to));
      from = firstGroup;
      to = endGroup;
    }
    return Math.min(least, least(levels[level], from, to));
  }

  @Override
  public void close() {
    for (OffHeapArray level : levels) {
      level.close();
    }
  }

  private static long least(OffHeapArray values, long from, long to) {
    long least = Long.MAX_VALUE;
    for (long i = from; i < to; i++) {
      least = Math.min(least, values.get(i));
    }
    return least;
  }
}
