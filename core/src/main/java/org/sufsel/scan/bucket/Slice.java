package org.sufsel.scan.bucket;

import java.io.Serializable;

/**
 * The wanted buckets among {@code [firstBucket, endBucket)}, whose {@code size} suffixes are stored
 * and sorted together.
 */
public record Slice(int firstBucket, int endBucket, long size) implements Serializable {
  /** A stored suffix names its bucket in this many bits, which limits the span of a slice. */
  static final int BUCKET_BITS = 13;

  static final int MAX_BUCKETS = 1 << BUCKET_BITS;

  /** Packs a collected suffix: its position, above the low bits of its bucket. */
  static long entry(long position, int bucket) {
    return position << BUCKET_BITS | bucket % MAX_BUCKETS;
  }

  static long position(long entry) {
    return entry >>> BUCKET_BITS;
  }

  /** The low bits of the bucket, which differ among the buckets of one slice. */
  static int slot(long entryOrBucket) {
    return (int) entryOrBucket & (MAX_BUCKETS - 1);
  }
}
