package org.sufsel.formats.clean;

import java.util.function.LongUnaryOperator;
import org.sufsel.formats.edit.Edit;
import org.sufsel.formats.edit.Ranges;

/** An edit whose cuts are the ranges numbered {@code [from, to)} in an array of bounds. */
public record StoredEdit(
    long length, long cutBytes, boolean isDropped, LongUnaryOperator bounds, long from, long to)
    implements Edit {
  @Override
  public Ranges cuts() {
    return new RangeList(bounds, from, to);
  }
}
