package org.sufsel.verify;

import static org.sufsel.verify.Claim.BLOCK;

import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * Checks an LCP array against a suffix array that is known to be right.
 *
 * <p>From one position to the next, the common prefix with the row before shrinks by at most one.
 * So it is measured for every qth position, in text order and linear time. Each row then starts
 * from what its sample promises, and reads O(q) more symbols on average, whatever the text (the
 * sparse permuted LCP array of Kärkkäinen, Manzini and Puglisi).
 */
final class LcpCheck {
  /** With q = 32, the samples take an eighth of a byte per symbol. */
  private static final int SAMPLE_BITS = 5;

  private static final int SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;

  private final Claim claim;
  private final Symbols text;
  private final LongUnaryOperator lcps;
  private final FirstFinding finding = new FirstFinding();

  /**
   * Per sampled position, at first the position in the row before, and then their common prefix.
   */
  private final OffHeapArray samples;

  private LcpCheck(Claim claim, LongUnaryOperator lcps, OffHeapArray samples) {
    this.claim = claim;
    this.text = claim.text();
    this.lcps = lcps;
    this.samples = samples;
  }

  static @Nullable Finding run(Job job, Claim claim, LongUnaryOperator lcps) {
    long sampleCount = Math.ceilDiv(claim.rows(), 1L << SAMPLE_BITS);
    try (OffHeapArray samples = job.workspace().numbers(sampleCount, claim.rows())) {
      LcpCheck check = new LcpCheck(claim, lcps, samples);
      Job.Phase sampling = job.phase("sampling common prefixes", claim.rows());
      job.forEach(claim.blocks(), () -> check.new Sampler(sampling));
      check.measureSamples(job);
      Job.Phase checking = job.phase("checking common prefixes", claim.rows());
      job.forEach(claim.blocks(), () -> check.new Checker(checking));
      return check.finding.get();
    }
  }

  private void measureSamples(Job job) {
    long known = 0;
    for (long sample = 0; sample < samples.length(); sample++) {
      job.checkpoint(sample);
      long common = extend(sample << SAMPLE_BITS, samples.get(sample), known);
      samples.set(sample, common);
      known = Math.max(0, common - (1 << SAMPLE_BITS));
    }
  }

  private long extend(long a, long b, long known) {
    return known + text.match(a + known, b + known, Long.MAX_VALUE);
  }

  /** Before row 0 stands the empty suffix. */
  private long positionBefore(long block) {
    return block == 0 ? text.length() : claim.position(block * BLOCK - 1);
  }

  private final class Sampler implements LongConsumer {
    private final Job.Phase phase;
    private final long[] positions = new long[BLOCK];

    Sampler(Job.Phase phase) {
      this.phase = phase;
    }

    @Override
    public void accept(long block) {
      int count = claim.read(block, positions);
      long previous = positionBefore(block);
      for (int i = 0; i < count; previous = positions[i++]) {
        if ((positions[i] & SAMPLE_MASK) == 0) {
          samples.set(positions[i] >> SAMPLE_BITS, previous);
        }
      }
      phase.advance(count);
    }
  }

  private final class Checker implements LongConsumer {
    /** Few enough rows that the text they touch stays in the cache. */
    private static final int BATCH = 256;

    private final Job.Phase phase;
    private final long[] positions = new long[BLOCK];
    private final long[] known = new long[BLOCK];

    /** Keeps the reads that only fill the cache from being optimized away. */
    @SuppressWarnings("UnusedVariable")
    private long touched;

    Checker(Job.Phase phase) {
      this.phase = phase;
    }

    @Override
    public void accept(long block) {
      int count = finding.isBefore(block * BLOCK) ? 0 : claim.read(block, positions);
      readSamples(count);
      for (int from = 0; from < count; from += BATCH) {
        int to = Math.min(count, from + BATCH);
        long previous = from == 0 ? positionBefore(block) : positions[from - 1];
        touch(from, to, previous);
        compare(block * BLOCK, from, to, previous);
      }
      phase.advance(count);
    }

    private void readSamples(int count) {
      for (int i = 0; i < count; i++) {
        long position = positions[i];
        known[i] = Math.max(0, samples.get(position >> SAMPLE_BITS) - (position & SAMPLE_MASK));
      }
    }

    /** Reads where the comparisons will start, in a loop whose cache misses overlap. */
    private void touch(int from, int to, long previous) {
      long last = text.length() - 1;
      long sum = 0;
      for (int i = from; last >= 0 && i < to; previous = positions[i++]) {
        sum += text.stored(Math.min(last, positions[i] + known[i]));
        sum += text.stored(Math.min(last, previous + known[i]));
      }
      touched += sum;
    }

    private void compare(long firstRow, int from, int to, long previous) {
      for (int i = from; i < to; previous = positions[i++]) {
        long row = firstRow + i;
        long common = extend(positions[i], previous, known[i]);
        long found = lcps.applyAsLong(row);
        if (found != common) {
          finding.offer(row, Finding.mismatch(Finding.Subject.LCP, row, found, common));
          return;
        }
      }
    }
  }
}
