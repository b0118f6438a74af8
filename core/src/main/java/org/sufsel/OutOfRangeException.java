package org.sufsel;

/**
 * A single rank in {@link Ranks}, or position in {@link Positions}, is outside the text. The
 * message names it, and the first and last that are valid.
 */
public final class OutOfRangeException extends IndexOutOfBoundsException {
  private static final long serialVersionUID = 1;

  OutOfRangeException(IndexOutOfBoundsException cause) {
    super(cause.getMessage());
    initCause(cause);
  }
}
