package org.sufsel.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Spots long repeats among rows as they pass.
 *
 * <p>The rows that start with one repeat are adjacent, and such groups nest as the nodes of a
 * suffix tree do. A stack holds the open ones. Of the groups that end in each zone of the ranks,
 * the one that covers the most text is kept.
 */
final class Sightings {
  /** The heap that the sightings take, and the work on them. */
  static final int BYTES = 2 << 20;

  private static final int ZONES = 4096;

  /** Common prefixes are cut to this, which bounds the stack. */
  private static final int DEEPEST = 4096;

  private static final int REMEMBERED = 256;
  private static final int WITNESSES = 8;

  private final int shortest;
  private final long rowsPerZone;
  private final @Nullable Repeat[] best = new Repeat[ZONES];

  /** The positions of the latest rows, in a ring. */
  private final long[] latest = new long[REMEMBERED];

  /** Each open group's common prefix and first row. At the bottom is the root, of depth 0. */
  private final int[] depths = new int[DEEPEST + 1];

  private final long[] firstRows = new long[DEEPEST + 1];
  private int top;
  private long added;
  private int zone;

  /** Looks for repeats of at least {@code shortest} symbols in an array of so many rows. */
  Sightings(long rows, int shortest) {
    this.shortest = shortest;
    this.rowsPerZone = Math.ceilDiv(rows, ZONES);
  }

  /** Adds a row that shares so much with the one added before, which may be far away. */
  void add(long rank, long position, long shared) {
    int depth = shared < shortest ? 0 : (int) Math.min(shared, DEEPEST);
    long firstRow = endGroupsAbove(depth);
    if (depth > depths[top]) {
      depths[++top] = depth;
      firstRows[top] = firstRow;
    }
    latest[(int) (added++ % REMEMBERED)] = position;
    if (rank >= (zone + 1) * rowsPerZone) {
      zone = (int) (rank / rowsPerZone);
    }
  }

  /** The groups that were kept. Their counts are of the rows that were seen. */
  List<Repeat> finish() {
    endGroupsAbove(0);
    return Arrays.stream(best).filter(Objects::nonNull).toList();
  }

  /** Returns the first row of the last group that ended, or else the latest row. */
  private long endGroupsAbove(int depth) {
    long firstRow = added - 1;
    for (; depths[top] > depth; top--) {
      firstRow = firstRows[top];
      long count = added - firstRow;
      Repeat rival = best[zone];
      if (rival == null || (count - 1) * depths[top] > rival.coverage()) {
        best[zone] = new Repeat(witnesses(count), depths[top], depths[top], count);
      }
    }
    return firstRow;
  }

  /** Spreads them over the group, since neighbours tend to have more in common than the rest. */
  private List<Long> witnesses(long count) {
    long span = Math.min(count, REMEMBERED);
    long wanted = Math.min(span, WITNESSES);
    List<Long> positions = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      positions.add(latest[(int) ((added - 1 - (span - 1) * i / (wanted - 1)) % REMEMBERED)]);
    }
    return positions;
  }
}
