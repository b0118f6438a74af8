package org.sufsel.profile;

import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * Picks seeds that are rare in the text, so that a {@link SeedScan} does not visit every run of
 * spaces. It counts the hashes of a random sample of seeds. The choice changes only the time.
 */
final class SeedChooser {
  private static final int HASH_BITS = 18;

  /** The heap that it takes. */
  static final int BYTES = Character.BYTES << HASH_BITS;

  private static final int MAX_SAMPLES = 1 << (HASH_BITS - 1);
  private static final int SYMBOLS_PER_SAMPLE = 2048;

  /** Smaller counts are mostly collisions. */
  private static final int NOISE = 3;

  private final Symbols text;
  private final char[] counts = new char[1 << HASH_BITS];
  private final byte[] seed = new byte[SeedScan.SEED_BYTES];

  SeedChooser(Job job, Symbols text) {
    this.text = text;
    SplittableRandom random = job.random();
    long stratum = Math.max(SYMBOLS_PER_SAMPLE, Math.ceilDiv(text.length(), MAX_SAMPLES));
    for (long from = 0; from < text.length(); from += stratum) {
      job.checkpoint();
      int cell = cell(from + random.nextLong(stratum));
      counts[cell] = (char) Math.min(Character.MAX_VALUE, counts[cell] + 1);
    }
  }

  /** The number of symbols in a seed. */
  int seedLength() {
    return SeedScan.SEED_BYTES / text.width();
  }

  /**
   * Where the rarest seed within {@code [from, to)} starts. Of about equally rare ones, the last.
   */
  long rarest(long from, long to) {
    long best = from;
    int bestMagnitude = Integer.MAX_VALUE;
    for (long start = to - seedLength(); start >= from && bestMagnitude > 0; start--) {
      int magnitude = magnitude(start);
      if (magnitude < bestMagnitude) {
        best = start;
        bestMagnitude = magnitude;
      }
    }
    return best;
  }

  /** Whether no seed is known to be rarer than the one at {@code start}. */
  boolean isRare(long start) {
    return magnitude(start) == 0;
  }

  private int magnitude(long start) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(counts[cell(start)] / NOISE);
  }

  private int cell(long position) {
    text.copyBytes(position, seed, seed.length);
    return (int) (SeedScan.hashOfSeed(seed, 0) >>> (Long.SIZE - HASH_BITS));
  }
}
