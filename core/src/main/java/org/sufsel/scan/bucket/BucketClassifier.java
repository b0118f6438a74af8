package org.sufsel.scan.bucket;

import java.io.Serializable;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.text.Symbols;

/**
 * Tells the bucket of a suffix, which is the number of {@link Splitters} below it, in one look-up.
 *
 * <p>Idea: this is backward search, as in an FM-index. If r splitters are below the string s, then
 * C[c] + rank(c, r) are below cs, where C[c] counts the splitters that start with less than c, and
 * rank(c, r) those among the first r that c precedes in their snippet. So each suffix's bucket
 * follows from that of the next suffix, however long the splitters' common prefixes are. A suffix
 * is classified as the string before its terminator, and the empty string is in bucket 0.
 *
 * <p>The table has a <em>stripe</em> for each byte value c, with an entry for every 32 splitters:
 *
 * <pre>
 *   high half: bit 31 − j is set if c precedes the entry's splitter j
 *   low half:  C[c] + rank(c, r) for the r just past the entry's splitters
 * </pre>
 */
public final class BucketClassifier implements Serializable {
  private static final long serialVersionUID = 1;

  /** This stripe is all zeros, so a step on it gives bucket 0. */
  static final int TERMINATOR_STRIPE = 0;

  /** What a splitter can cost: a quarter of a byte in each of 257 stripes, and its depth. */
  static final int MAX_BYTES_PER_SPLITTER = 66;

  final long[] table;

  /** Per byte value, where its stripe starts. */
  final int[] stripes = new int[256];

  private final byte[] sharedBytes;
  private final int symbolBytes;
  private final int snippetBytes;

  /**
   * A classifier with about {@code buckets} buckets. The caller accounts for its {@link #bytes}.
   */
  public BucketClassifier(ScanContext scan, int buckets) {
    this.symbolBytes = scan.text().width();
    this.snippetBytes = scan.tuning().snippetBytes();
    try (Splitters splitters = new Splitters(scan, buckets)) {
      int count = splitters.count();
      int[] frequencies = new int[257];
      for (int rank = 0; rank < count; rank++) {
        frequencies[splitters.byteBefore(rank) + 1]++;
      }
      int stripeLength = count / Integer.SIZE + 1;
      int tableLength = layOut(frequencies, stripeLength, stripes);
      this.table = new long[tableLength];
      this.sharedBytes = new byte[count + 1];
      for (int rank = 0; rank < count; rank++) {
        int before = splitters.byteBefore(rank);
        if (before >= 0) {
          table[stripes[before] + rank / Integer.SIZE] |= Long.MIN_VALUE >>> rank % Integer.SIZE;
        }
        sharedBytes[rank] = (byte) splitters.sharedBytes(rank);
      }
      addTotals(table, stripeLength, frequencies[0]);
    }
  }

  /** The bucket of the string cs, from the entry for c that covers the bucket of s. */
  static int step(long entry, int bucket) {
    // Shifting by bucket % 32 drops the bits of the splitters below s. The rest are subtracted.
    return (int) entry - Integer.bitCount((int) (entry >>> Integer.SIZE) << bucket);
  }

  /** The bucket of one suffix of {@code source}, which has the text's symbol width. */
  int bucketOf(Symbols source, long position) {
    long length = Math.min(source.end(position) - position, snippetBytes / symbolBytes + 1);
    int bucket = 0;
    for (long at = position + length - 1; at >= position; at--) {
      long symbol = source.stored(at);
      for (int i = 0; i < symbolBytes; i++, symbol >>= Byte.SIZE) {
        bucket = step(table[stripes[(int) symbol & 0xff] + bucket / Integer.SIZE], bucket);
      }
    }
    return bucket;
  }

  /** The bucket of the suffixes that start with more than a snippet of this byte. */
  int bucketOfRun(int value) {
    int bucket = 0;
    for (int i = 0; i <= snippetBytes; i++) {
      bucket = step(table[stripes[value] + bucket / Integer.SIZE], bucket);
    }
    return bucket;
  }

  int buckets() {
    return sharedBytes.length;
  }

  /** The symbols that all suffixes of a bucket share, since the splitters on either side do. */
  int depth(int bucket) {
    return Byte.toUnsignedInt(sharedBytes[bucket]) / symbolBytes;
  }

  /** Its size on the heap, including the caller's long for each bucket. */
  long bytes() {
    return (long) Long.BYTES * table.length + (1L + Long.BYTES) * buckets();
  }

  /** Neighbouring byte values that no splitter has give the same result, and so share a stripe. */
  private static int layOut(int[] frequencies, int stripeLength, int[] stripes) {
    int stripe = TERMINATOR_STRIPE;
    for (int value = 0; value < 256; value++) {
      if (value == 0 || frequencies[value] > 0 || frequencies[value + 1] > 0) {
        stripe += stripeLength;
      }
      stripes[value] = stripe;
    }
    return stripe + stripeLength;
  }

  /**
   * Fills the low halves. The stripes are in byte order, so one running total gives C[c] + rank(c,
   * r).
   */
  private static void addTotals(long[] table, int stripeLength, int emptySplitters) {
    int total = emptySplitters;
    for (int i = stripeLength; i < table.length; i++) {
      total += Long.bitCount(table[i]);
      table[i] |= total;
    }
  }
}
