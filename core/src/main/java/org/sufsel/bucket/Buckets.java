package org.sufsel.bucket;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.memory.Numbers;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;

/** The ranks that each bucket covers, and which buckets hold a wanted one. */
final class Buckets implements AutoCloseable {
  private final Numbers firstRanks;
  private final long[] wanted;
  private long wantedSuffixes;

  /** Takes over the result of a {@link Census}. */
  Buckets(Numbers firstRanks, RankSet ranks) {
    this.firstRanks = firstRanks;
    this.wanted = new long[count() / Long.SIZE + 1];
    RankCursor cursor = new RankCursor(ranks);
    for (int bucket = 0; bucket < count(); bucket++) {
      if (cursor.next(firstRanks.get(bucket)) < firstRanks.get(bucket + 1)) {
        wanted[bucket >> 6] |= 1L << bucket;
        wantedSuffixes += firstRanks.get(bucket + 1) - firstRanks.get(bucket);
      }
    }
  }

  int count() {
    return (int) firstRanks.length() - 1;
  }

  long firstRank(int bucket) {
    return firstRanks.get(bucket);
  }

  /** The suffixes to collect from a bucket: all if it is wanted, or else none. */
  long collected(int bucket) {
    return (wanted[bucket >> 6] >>> bucket & 1) == 0
        ? 0
        : firstRanks.get(bucket + 1) - firstRanks.get(bucket);
  }

  /** The suffixes to collect from all buckets. */
  long collected() {
    return wantedSuffixes;
  }

  /**
   * Groups the wanted buckets into slices of at most {@code maxSize} suffixes, or of one bucket.
   */
  List<Slice> slices(long maxSize) {
    List<Slice> slices = new ArrayList<>();
    for (int first = 0, end; first < count(); first = end) {
      long size = collected(first);
      int limit = size == 0 ? first + 1 : Math.min(count(), first + Slice.MAX_BUCKETS);
      for (end = first + 1; end < limit && size + collected(end) <= maxSize; end++) {
        size += collected(end);
      }
      if (size > 0) {
        slices.add(new Slice(first, end, size));
      }
    }
    return slices;
  }

  @Override
  public void close() {
    firstRanks.close();
  }
}
