package org.sufsel;

/**
 * A row at which an array is wrong.
 *
 * @param array which array it is
 * @param row the 0-based row
 * @param reason a clause for people to read, such as "it holds 7, not 5"
 */
public record Fault(Array array, long row, String reason) {
  /** The arrays that can be built and checked. */
  public enum Array {
    /** The suffix array. */
    SA,
    /** The LCP array. */
    LCP,
    /** The Burrows-Wheeler transform. */
    BWT
  }
}
