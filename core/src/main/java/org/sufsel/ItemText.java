package org.sufsel;

import java.util.Iterator;
import java.util.stream.Stream;

/** Writes ranks or positions in the syntax of {@link Ranks#parse}, cut short if they are many. */
final class ItemText {
  private static final int LONGEST = 100;

  private ItemText() {}

  static String slice(long from, long to, long step) {
    return from + ":" + (to == Long.MAX_VALUE ? "" : to) + (step == 1 ? "" : ":" + step);
  }

  /** Reads only the items that show. */
  static String list(Stream<?> items) {
    StringBuilder list = new StringBuilder();
    for (Iterator<?> rest = items.iterator(); rest.hasNext() && list.length() <= LONGEST; ) {
      list.append(list.isEmpty() ? "" : ",").append(rest.next());
    }
    return cut(list.toString());
  }

  static String cut(String list) {
    return list.length() <= LONGEST ? list : list.substring(0, LONGEST) + "...";
  }
}
