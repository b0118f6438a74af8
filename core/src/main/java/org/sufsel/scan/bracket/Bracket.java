package org.sufsel.scan.bracket;

import org.jspecify.annotations.Nullable;

/**
 * The suffixes from {@code low} up to but not including {@code high}, which should hold a window. A
 * missing bound leaves that side open.
 *
 * @param depth how many symbols all of those suffixes share
 * @param capacity how many of them to make room for
 */
record Bracket(
    RankWindow window,
    @Nullable BracketBound low,
    @Nullable BracketBound high,
    long depth,
    long capacity) {
  Bracket withCapacity(long exact) {
    return new Bracket(window, low, high, depth, exact);
  }
}
