package org.sufsel.index;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.sufsel.rows.PatternSet;

/**
 * Finds the entries whose suffixes start with some patterns, on one thread.
 *
 * <p>Each pattern takes the binary search of Manber and Myers, with their simple acceleration:
 * every suffix between two rows shares with the pattern what both of those do, so a comparison
 * starts after that. At the first row that matches, the search forks into one for each end of the
 * range.
 *
 * <p>The first steps come from {@link TopLevels}. After those the time goes to cache misses, two in
 * each step: the entry, and then the text. So the searches go on in rounds. A round reads the
 * entries for all their next steps, then touches the text for all, and only then compares. Many
 * patterns fill a round with one step each. A single pattern fills it by looking ahead, to every
 * row that its next few steps might visit.
 */
final class BinarySearch {
  private final StoredRows rows;
  private final TopLevels top;

  /** The rows that a search might visit in its steps of one round. */
  private final int probesPerSearch;

  private final Interval[] active;
  private int activeCount;

  /** For each active search, its probes in heap order: first their entries, then their values. */
  private final long[] probes;

  /** For each probe, the bytes of its suffix that need not be compared. */
  private final long[] skips;

  /** Keeps the prefetching reads from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  /**
   * The search for one end of a range, which lies in {@code [low, high]}. The pattern shares {@code
   * lowCommon} symbols with entry {@code low - 1}, and {@code highCommon} with entry {@code high}.
   */
  private static final class Interval {
    final PackedPattern pattern;

    /** Where its result goes. An even slot takes a range's start, and the next its end. */
    final int slot;

    long low;
    long high;
    long lowCommon;
    long highCommon;

    /** Whether no row has matched yet, so that it stands for both ends. */
    boolean bothEnds;

    Interval(PackedPattern pattern, int slot, long low, long high) {
      this.pattern = pattern;
      this.slot = slot;
      this.low = low;
      this.high = high;
    }

    long known() {
      return Math.min(lowCommon, highCommon);
    }

    long middle() {
      return (low + high) >>> 1;
    }

    boolean isForkedBy(long comparison) {
      return bothEnds && pattern.isMatch(comparison);
    }

    /**
     * Keeps one half, given the middle's comparison. Returns 0 for the lower and 1 for the upper.
     */
    int narrow(long comparison) {
      long middle = middle();
      long below = comparison >> 63;
      long common = comparison ^ below;
      // All ones if the middle is below the pattern, or matches it and the range's end is wanted.
      long upper = below | (pattern.isMatch(comparison) ? -(slot & 1) : 0);
      // Without a branch, which would be unpredictable: x ^= (x ^ y) & mask is x = mask ? y : x.
      low ^= (low ^ (middle + 1)) & upper;
      lowCommon ^= (lowCommon ^ common) & upper;
      high ^= (high ^ middle) & ~upper;
      highCommon ^= (highCommon ^ common) & ~upper;
      return (int) -upper;
    }
  }

  /** Prepares to search for up to {@code patterns} at once, {@code steps} steps in each round. */
  BinarySearch(StoredRows rows, TopLevels top, int patterns, int steps) {
    this.rows = rows;
    this.top = top;
    this.probesPerSearch = (1 << steps) - 1;
    this.active = new Interval[2 * patterns];
    this.probes = new long[active.length * probesPerSearch];
    this.skips = new long[probes.length];
  }

  /** Stores the entries of each pattern i of {@code [from, to)} at {@code bounds[2i, 2i + 1]}. */
  void run(PatternSet patterns, int from, int to, long[] bounds) {
    for (int i = from; i < to; i++) {
      Interval all = new Interval(new PackedPattern(rows, patterns, i), 2 * i, 0, rows.size());
      all.bothEnds = true;
      active[activeCount++] = all;
      descendTop(all, 1);
    }
    for (retire(bounds); activeCount > 0; retire(bounds)) {
      int count = activeCount;
      for (int i = 0; i < count; i++) {
        Interval search = active[i];
        long skip = search.known() << rows.symbolShift();
        listProbes(i * probesPerSearch, 1, search.low, search.high, skip);
      }
      rows.entries().gather(probes, count * probesPerSearch);
      touchText(count * probesPerSearch);
      for (int i = 0; i < count; i++) {
        advance(active[i], i * probesPerSearch);
      }
    }
  }

  /** Lists the middle of {@code [low, high)} as the probe {@code node}, and those below it. */
  private void listProbes(int base, int node, long low, long high, long skip) {
    long middle = (low + high) >>> 1;
    probes[base + node - 1] = Math.min(middle, rows.size() - 1); // An empty interval has no middle.
    skips[base + node - 1] = skip;
    if (2 * node < probesPerSearch) {
      listProbes(base, 2 * node, low, middle, skip);
      listProbes(base, 2 * node + 1, middle + 1, high, skip);
    }
  }

  private void touchText(int count) {
    MemorySegment bytes = rows.text().bytes();
    int shift = rows.byteOrdered() ? 0 : rows.symbolShift();
    long size = bytes.byteSize();
    int sum = 0;
    for (int i = 0; i < count; i++) {
      long offset = (probes[i] << shift) + skips[i];
      if (offset >= 0 && offset < size) {
        sum += bytes.get(JAVA_BYTE, offset);
      }
    }
    touched = sum;
  }

  /** Takes the steps that the cache holds, from a node on. */
  private void descendTop(Interval search, int node) {
    while (top.has(node) && search.low < search.high) {
      long comparison = top.compare(search.pattern, node, search.middle(), search.known());
      if (search.isForkedBy(comparison)) {
        descendTop(fork(search, comparison), 2 * node + 1);
      }
      node = 2 * node + search.narrow(comparison);
    }
  }

  /** Takes one search's steps of a round. */
  private void advance(Interval search, int base) {
    for (int node = 1; node <= probesPerSearch && search.low < search.high; ) {
      long position = rows.checkedPosition(search.middle(), probes[base + node - 1]);
      long comparison = search.pattern.compare(position, search.known());
      if (search.isForkedBy(comparison)) {
        fork(search, comparison);
      }
      node = 2 * node + search.narrow(comparison);
    }
  }

  /** Starts the search for the range's end, which lies after the middle entry, as that matches. */
  private Interval fork(Interval search, long length) {
    Interval end = new Interval(search.pattern, search.slot + 1, search.middle() + 1, search.high);
    end.lowCommon = length;
    end.highCommon = search.highCommon;
    search.bothEnds = false;
    active[activeCount++] = end;
    return end;
  }

  /** Stores the results of the searches that have ended, and drops them. */
  private void retire(long[] bounds) {
    for (int i = activeCount - 1; i >= 0; i--) {
      Interval search = active[i];
      if (search.low == search.high) {
        bounds[search.slot] = search.low;
        if (search.bothEnds) {
          bounds[search.slot + 1] = search.low;
        }
        active[i] = active[--activeCount];
      }
    }
  }
}
