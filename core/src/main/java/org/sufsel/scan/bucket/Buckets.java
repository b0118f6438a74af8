package org.sufsel.scan.bucket;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.ranks.RankCursor;
import org.sufsel.ranks.RankSet;

/** The ranks that each bucket covers, and which buckets hold a wanted one. */
public final class Buckets implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] endRanks;
  private final long[] wanted;
  private long wantedSuffixes;

  /** The wanted buckets that are listed from their runs, and how many suffixes each then has. */
  private final ArrayList<Listed> listed = new ArrayList<>();

  private record Listed(RunBucket runs, long size) {}

  /**
   * Takes each bucket's size over the whole text, and overwrites {@code sizes} with prefix sums.
   */
  public Buckets(long[] sizes, RankSet ranks) {
    this.endRanks = sizes;
    this.wanted = new long[count() / Long.SIZE + 1];
    RankCursor cursor = new RankCursor(ranks);
    for (int bucket = 0; bucket < count(); bucket++) {
      long size = sizes[bucket];
      endRanks[bucket] = firstRank(bucket) + size;
      if (cursor.next(firstRank(bucket)) < endRanks[bucket]) {
        wanted[bucket >> 6] |= 1L << bucket;
        wantedSuffixes += size;
      }
    }
  }

  public int count() {
    return endRanks.length;
  }

  /** The number of suffixes in the buckets before this one, which may be {@link #count}. */
  public long firstRank(int bucket) {
    return bucket == 0 ? 0 : endRanks[bucket - 1];
  }

  /** The suffixes to collect from a bucket: none unless it is wanted, and then usually all. */
  public long collected(int bucket) {
    if ((wanted[bucket >> 6] >>> bucket & 1) == 0) {
      return 0;
    }
    Listed found = listed(bucket);
    return found == null ? endRanks[bucket] - firstRank(bucket) : found.size;
  }

  /** Collects only the {@code needed} rows of a bucket, which {@code runs} lists in order. */
  void list(RunBucket runs, RankSet needed) {
    long size = needed.count(firstRank(runs.bucket), endRanks[runs.bucket]);
    wantedSuffixes += size - collected(runs.bucket);
    listed.add(new Listed(runs, size));
  }

  /** What lists this bucket, or null if a pass must find its suffixes. */
  @Nullable RunBucket runs(int bucket) {
    Listed found = listed(bucket);
    return found == null ? null : found.runs;
  }

  private @Nullable Listed listed(int bucket) {
    for (int i = 0; i < listed.size(); i++) {
      if (listed.get(i).runs.bucket == bucket) {
        return listed.get(i);
      }
    }
    return null;
  }

  /** The suffixes to collect from all buckets. */
  public long collected() {
    return wantedSuffixes;
  }

  /**
   * Groups the wanted buckets among {@code [from, to)} into slices of at most {@code maxSize}
   * suffixes, or of one bucket.
   */
  public List<Slice> slices(int from, int to, long maxSize) {
    List<Slice> slices = new ArrayList<>();
    for (int first = from, end; first < to; first = end) {
      long size = collected(first);
      int limit = size == 0 ? first + 1 : Math.min(to, first + Slice.MAX_BUCKETS);
      for (end = first + 1; end < limit && size + collected(end) <= maxSize; end++) {
        size += collected(end);
      }
      if (size > 0) {
        slices.add(new Slice(first, end, size));
      }
    }
    return slices;
  }
}
