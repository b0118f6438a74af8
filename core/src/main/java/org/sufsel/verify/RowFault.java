package org.sufsel.verify;

/** What is wrong at a row, as a clause such as "it holds 7, not 5". */
public record RowFault(Subject subject, long row, String reason) {
  /** The array at fault. */
  public enum Subject {
    POSITIONS,
    LCP,
    BWT
  }

  static RowFault mismatch(Subject subject, long row, long found, long expected) {
    return new RowFault(
        subject, row, "it holds %s, not %d".formatted(Long.toUnsignedString(found), expected));
  }
}
