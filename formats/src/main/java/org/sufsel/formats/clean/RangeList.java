package org.sufsel.formats.clean;

import java.util.function.LongUnaryOperator;
import org.sufsel.formats.edit.Ranges;

/** A pass over some of the ranges whose starts and ends alternate in an array. */
public final class RangeList implements Ranges {
  private final LongUnaryOperator bounds;
  private final long to;
  private long index;

  /** Passes over the ranges numbered {@code [from, to)}. */
  public RangeList(LongUnaryOperator bounds, long from, long to) {
    this.bounds = bounds;
    this.index = from - 1;
    this.to = to;
  }

  @Override
  public boolean next() {
    return ++index < to;
  }

  @Override
  public long start() {
    return bounds.applyAsLong(2 * index);
  }

  @Override
  public long end() {
    return bounds.applyAsLong(2 * index + 1);
  }
}
