package org.sufsel;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** An immutable list of ranges that holds only their bounds, two for each. */
final class RankRanges extends AbstractList<RankRange> implements RandomAccess {
  private final long[] bounds;

  RankRanges(long[] bounds) {
    this.bounds = bounds;
  }

  @Override
  public RankRange get(int index) {
    Objects.checkIndex(index, size());
    return new RankRange(bounds[2 * index], bounds[2 * index + 1]);
  }

  @Override
  public int size() {
    return bounds.length / 2;
  }
}
