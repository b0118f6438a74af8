package org.sufsel.scan.bucket;

import org.sufsel.scan.pass.ScanContext;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * Runs a {@link BucketClassifier} over a block of the text, for one thread.
 *
 * <p>Each step needs the one before, so the block is cut into lanes that are walked in lockstep,
 * and their look-ups overlap. A suffix's bucket depends on at most one byte more than the longest
 * splitter has. So a lane starts that many <em>warm-up</em> bytes past its right end, from an
 * arbitrary bucket, and is exact by the time it reaches its own bytes.
 */
final class BlockClassifier {
  private static final int LANES = 16;

  /** Not a power of two, so that the lanes fall in different sets of the cache. */
  private static final int LANE_BYTES = 2048 + 16;

  private static final int BLOCK_BYTES = LANES * LANE_BYTES;

  /** The size of one instance's arrays. */
  static final int HEAP_BYTES = 10 * BLOCK_BYTES;

  private final Symbols text;
  private final BucketClassifier classifier;
  private final int warmUpBytes;
  private final byte[] bytes;

  /** For each of those bytes, where its stripe of the classifier's table starts. */
  private final int[] stripes;

  private final int[] buckets;

  BlockClassifier(ScanContext scan, BucketClassifier classifier) {
    this.text = scan.text();
    this.classifier = classifier;
    this.warmUpBytes =
        Math.ceilDiv(scan.tuning().snippetBytes() + 1, Integer.BYTES) * Integer.BYTES;
    assert warmUpBytes <= LANE_BYTES : "a warm-up stays within the next lane";
    this.bytes = new byte[BLOCK_BYTES + warmUpBytes];
    this.stripes = new int[bytes.length];
    this.buckets = new int[bytes.length + 1];
  }

  /** The suffixes in every block but the last. */
  static int blockLength(Symbols text) {
    return BLOCK_BYTES / text.width();
  }

  static long blockCount(Symbols text) {
    return Math.ceilDiv(text.length(), blockLength(text));
  }

  /** The buckets of the suffixes of the block last classified. */
  int[] buckets() {
    return buckets;
  }

  /**
   * Classifies the suffixes of the block that begins at {@code start}, and returns their number.
   */
  int classify(long start) {
    text.copyBytes(start, bytes, bytes.length);
    findStripes();
    markTerminators(start);
    walk(classifier.table, stripes, buckets, LANE_BYTES + warmUpBytes);
    int count = (int) Math.min(blockLength(text), text.length() - start);
    int width = text.width();
    for (int i = 0; width > 1 && i < count; i++) {
      buckets[i] = buckets[i * width];
    }
    return count;
  }

  private void findStripes() {
    int[] byValue = classifier.stripes;
    if (text.width() == 1) { // The JIT unrolls only this plain form.
      for (int i = 0; i < bytes.length; i++) {
        stripes[i] = byValue[bytes[i] & 0xff];
      }
    } else {
      for (int i = 0; i < bytes.length; i++) {
        stripes[i] = byValue[bytes[text.byteOffset(i)] & 0xff];
      }
    }
  }

  private void markTerminators(long start) {
    long end = start + bytes.length / text.width();
    Documents documents = text.documents();
    if (documents != null) {
      for (long d = documents.at(start); d < documents.count() && documents.end(d) < end; d++) {
        stripes[(int) (documents.end(d) - start) * text.width()] =
            BucketClassifier.TERMINATOR_STRIPE;
      }
    } else if (text.length() < end) {
      stripes[(int) (text.length() - start) * text.width()] = BucketClassifier.TERMINATOR_STRIPE;
    }
  }

  /**
   * Walks all lanes right to left. A lane's warm-up writes inexact buckets at the start of the next
   * lane, which reaches them last and overwrites them. The lanes are unrolled because a loop over
   * them takes half as long again.
   */
  private static void walk(long[] table, int[] stripes, int[] buckets, int steps) {
    for (int i = steps - 1; i >= 0; i--) {
      stepFourLanes(table, stripes, buckets, i);
      stepFourLanes(table, stripes, buckets, i + 4 * LANE_BYTES);
      stepFourLanes(table, stripes, buckets, i + 8 * LANE_BYTES);
      stepFourLanes(table, stripes, buckets, i + 12 * LANE_BYTES);
    }
  }

  private static void stepFourLanes(long[] table, int[] stripes, int[] buckets, int i) {
    step(table, stripes, buckets, i);
    step(table, stripes, buckets, i + LANE_BYTES);
    step(table, stripes, buckets, i + 2 * LANE_BYTES);
    step(table, stripes, buckets, i + 3 * LANE_BYTES);
  }

  private static void step(long[] table, int[] stripes, int[] buckets, int i) {
    int after = buckets[i + 1];
    buckets[i] = BucketClassifier.step(table[stripes[i] + (after >>> 5)], after);
  }
}
