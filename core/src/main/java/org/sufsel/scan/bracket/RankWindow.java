package org.sufsel.scan.bracket;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.ranks.RankSet;

/** The ranks {@code [from, to)}, which one bracket is to enclose. */
public record RankWindow(long from, long to) {
  /**
   * Covering takes a step for each run of ranks, so beyond this many steps the rest is lumped
   * together.
   */
  private static final int MAX_STEPS = 1 << 14;

  /**
   * Covers the ranks with windows that lie over {@code gap} apart. It stops once it has more than
   * {@code limit}, and the last window then reaches to {@code rows}.
   */
  public static List<RankWindow> cover(RankSet ranks, long rows, long gap, int limit) {
    List<RankWindow> windows = new ArrayList<>();
    long from = ranks.next(0);
    long to = from;
    for (int steps = 0; from < rows; steps++) {
      if (windows.size() == limit || steps == MAX_STEPS) {
        windows.add(new RankWindow(from, rows));
        break;
      }
      long next = ranks.next(to);
      if (next >= rows || next - to > gap) {
        windows.add(new RankWindow(from, to));
        from = next;
        to = next;
      } else {
        to = lastRunEndBefore(ranks, next, Math.min(rows, next + gap + 1));
      }
    }
    return windows;
  }

  public long size() {
    return to - from;
  }

  /** The end of the last run that starts in {@code [member, limit)}, by bisection. */
  private static long lastRunEndBefore(RankSet ranks, long member, long limit) {
    for (long high = limit; member + 1 < high; ) {
      long middle = (member + high + 1) >>> 1;
      long next = ranks.next(middle);
      if (next < limit) {
        member = next;
      } else {
        high = middle;
      }
    }
    return ranks.runEnd(member);
  }
}
