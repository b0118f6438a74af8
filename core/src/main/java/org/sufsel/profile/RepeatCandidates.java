package org.sufsel.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects candidates for the top repeats from a stream of rows.
 *
 * <p>The rows that start with one repeat are adjacent, and form an LCP interval. Such intervals
 * nest as the nodes of a suffix tree do. A stack holds the open ones. The ranks are cut into equal
 * zones, and of the intervals that end in a zone, the one that covers the most text is kept.
 */
final class RepeatCandidates {
  /** The heap for the candidates, and for the work of {@link TopRepeats} on them. */
  static final int BYTES = 2 << 20;

  private static final int ZONES = 4096;

  /** Common prefixes are cut to this, which bounds the stack. */
  private static final int MAX_DEPTH = 4096;

  private static final int RING_SIZE = 256;
  private static final int EXAMPLES = 8;

  private final int shortest;
  private final long rowsPerZone;
  private final @Nullable Repeat[] best = new Repeat[ZONES];

  /** The positions of the latest rows, in a ring. */
  private final long[] latest = new long[RING_SIZE];

  /** Each open interval's common prefix and first row. At the bottom is the root, of depth 0. */
  private final int[] depths = new int[MAX_DEPTH + 1];

  private final long[] firstRows = new long[MAX_DEPTH + 1];
  private int top;
  private long added;
  private int zone;

  /** Looks for repeats of at least {@code shortest} symbols among {@code rows} rows. */
  RepeatCandidates(long rows, int shortest) {
    this.shortest = shortest;
    this.rowsPerZone = Math.ceilDiv(rows, ZONES);
  }

  /**
   * Adds a row that has {@code shared} symbols in common with the last one added, which need not be
   * adjacent.
   */
  void add(long rank, long position, long shared) {
    int depth = shared < shortest ? 0 : (int) Math.min(shared, MAX_DEPTH);
    long firstRow = closeIntervals(depth);
    if (depth > depths[top]) {
      depths[++top] = depth;
      firstRows[top] = firstRow;
    }
    latest[(int) (added++ % RING_SIZE)] = position;
    if (rank >= (zone + 1) * rowsPerZone) {
      zone = (int) (rank / rowsPerZone);
    }
  }

  /** Returns the candidates. Their counts include only the rows that were added. */
  List<Repeat> finish() {
    closeIntervals(0);
    return Arrays.stream(best).filter(Objects::nonNull).toList();
  }

  /**
   * Closes the intervals deeper than {@code depth}. Returns the first row of the outermost of them,
   * or else the latest row.
   */
  private long closeIntervals(int depth) {
    long firstRow = added - 1;
    for (; depths[top] > depth; top--) {
      firstRow = firstRows[top];
      long count = added - firstRow;
      Repeat current = best[zone];
      if (current == null || (count - 1) * depths[top] > current.coverage()) {
        best[zone] = new Repeat(examples(count), depths[top], depths[top], count);
      }
    }
    return firstRow;
  }

  /**
   * Picks evenly spaced positions from the last {@code count} rows. Adjacent rows would share more
   * than the whole interval does.
   */
  private List<Long> examples(long count) {
    long span = Math.min(count, RING_SIZE);
    long wanted = Math.min(span, EXAMPLES);
    List<Long> positions = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      positions.add(latest[(int) ((added - 1 - (span - 1) * i / (wanted - 1)) % RING_SIZE)]);
    }
    return positions;
  }
}
