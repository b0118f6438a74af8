package org.sufsel.scan.bucket;

import java.util.Arrays;

/**
 * One thread's counts of the suffixes in each bucket, which {@link #flush} adds to shared totals.
 */
final class BucketCounts {
  private final long[] totals;

  /** Narrow counters stay in the cache. They are added to the totals before they can overflow. */
  private final int[] counts;

  private long counted;

  BucketCounts(long[] totals) {
    this.totals = totals;
    this.counts = new int[totals.length];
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
        totals[bucket] += counts[bucket];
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
