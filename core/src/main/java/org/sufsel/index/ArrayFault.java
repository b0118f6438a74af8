package org.sufsel.index;

/** A stored array is not that of its text, or lacks a row that a query needs. */
public final class ArrayFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  ArrayFault(String message) {
    super(message);
  }

  static ArrayFault mismatch(String evidence) {
    return new ArrayFault(
        "the suffix array does not fit the text, as "
            + evidence
            + ": check it with verify, or build it again");
  }
}
