package org.sufsel.bucket;

import java.util.Arrays;
import org.sufsel.memory.Numbers;

/** One thread's counts of the suffixes in each bucket, on their way to totals that all share. */
final class BucketCounts {
  /** Bucket b is counted at b + 1, so that running sums give the first rank of each. */
  private final Numbers totals;

  /** Narrow counters stay in the cache. They are added to the totals before they can overflow. */
  private final int[] counts;

  private long counted;

  BucketCounts(Numbers totals) {
    this.totals = totals;
    this.counts = new int[(int) totals.length() - 1];
  }

  /** Counts a suffix in each of the first {@code count} of these buckets. */
  void add(int[] buckets, int count) {
    if (counted + count > Integer.MAX_VALUE) {
      flush();
    }
    tally(buckets, count, counts);
    counted += count;
  }

  void flush() {
    synchronized (totals) {
      for (int bucket = 0; bucket < counts.length; bucket++) {
        totals.getAndAdd(bucket + 1, counts[bucket]);
      }
    }
    Arrays.fill(counts, 0);
    counted = 0;
  }

  private static void tally(int[] buckets, int count, int[] counts) {
    for (int i = 0; i < count; i++) {
      counts[buckets[i]]++;
    }
  }
}
