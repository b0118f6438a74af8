package org.sufsel;

import java.util.List;
import java.util.Objects;

/**
 * A row at which an array is wrong. It is immutable, and equal to one with the same array, row and
 * reason.
 */
public final class Fault extends Value {
  /** The arrays that can be built and checked. */
  public enum Array {
    /** The suffix array. */
    SA,
    /** The LCP array. */
    LCP,
    /** The Burrows-Wheeler transform. */
    BWT
  }

  private final Array array;
  private final long row;
  private final String reason;

  /** Creates a fault, for checks that {@link Verifier} does not make, such as of a file's size. */
  public Fault(Array array, long row, String reason) {
    this.array = Objects.requireNonNull(array);
    this.row = row;
    this.reason = Objects.requireNonNull(reason);
  }

  /** Returns which array it is. */
  public Array array() {
    return array;
  }

  /** Returns the 0-based row. */
  public long row() {
    return row;
  }

  /** Returns a clause for people to read, such as "it holds 7, not 5". */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return "Fault[array=%s, row=%s, reason=%s]".formatted(array, row, reason);
  }

  @Override
  List<Object> parts() {
    return List.of(array, row, reason);
  }
}
