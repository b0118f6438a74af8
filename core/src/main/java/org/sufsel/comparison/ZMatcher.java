package org.sufsel.comparison;

/**
 * Compares suffixes of a text with one string, from left to right, in a linear number of symbol
 * comparisons altogether: Gusfield's Z algorithm.
 *
 * <p>Invariant: the text's {@code [matchStart, matchEnd)} is a prefix of the string, and no earlier
 * match reached further. A suffix that starts inside it matches as the string matches itself at
 * that offset, so only symbols beyond {@code matchEnd} are compared.
 */
final class ZMatcher {
  private final int textLength;
  private final int stringLength;
  private final Order across;

  /** Per offset, the common prefix of the string and its suffix there. */
  private final int[] selfMatches;

  private int matchStart;
  private int matchEnd;

  private ZMatcher(int textLength, int stringLength, Order across, int[] selfMatches) {
    this.textLength = textLength;
    this.stringLength = stringLength;
    this.across = across;
    this.selfMatches = selfMatches;
  }

  /**
   * Prepares for suffixes that start within {@code span} positions of each other.
   *
   * @param across compares a symbol of the text with one of the string
   * @param within compares two symbols of the string
   */
  static ZMatcher of(int textLength, int stringLength, int span, Order across, Order within) {
    int[] selfMatches = new int[Math.min(stringLength, span)];
    ZMatcher self = new ZMatcher(stringLength, stringLength, within, selfMatches);
    for (int offset = 1; offset < selfMatches.length; offset++) {
      selfMatches[offset] = self.commonPrefix(offset);
    }
    return new ZMatcher(textLength, stringLength, across, selfMatches);
  }

  /** Prepares to compare suffixes with the one at {@code pivot}. */
  static ZMatcher againstSuffix(int length, Order symbols, int pivot, int span) {
    return of(
        length,
        length - pivot,
        span,
        (position, offset) -> symbols.compare(position, pivot + offset),
        (a, b) -> symbols.compare(pivot + a, pivot + b));
  }

  /** The common prefix of the string and a suffix. Positions must ascend from call to call. */
  int commonPrefix(int position) {
    assert position >= matchStart : "positions ascend";
    int common = 0;
    if (position < matchEnd) {
      common = matchEnd - position;
      if (selfMatches[position - matchStart] < common) {
        return selfMatches[position - matchStart];
      }
    }
    int limit = Math.min(stringLength, textLength - position);
    while (common < limit && across.compare(position + common, common) == 0) {
      common++;
    }
    matchStart = position;
    matchEnd = position + common;
    return common;
  }

  /** Whether a suffix that shares {@code common} symbols with the string sorts before it. */
  boolean isBelow(int position, int common) {
    return common < stringLength
        && (position + common == textLength || across.compare(position + common, common) < 0);
  }

  /** The number of the text's suffixes that sort before the string. */
  int countBelow() {
    int count = 0;
    for (int position = 0; position < textLength; position++) {
      count += isBelow(position, commonPrefix(position)) ? 1 : 0;
    }
    return count;
  }
}
