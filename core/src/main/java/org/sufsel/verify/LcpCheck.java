package org.sufsel.verify;

import static org.sufsel.verify.ArraysToCheck.BLOCK;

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
 * from the lower bound that its sample gives, and reads O(q) more symbols on average, whatever the
 * text (the sparse permuted LCP array of Kärkkäinen, Manzini and Puglisi).
 */
final class LcpCheck {
  /** With q = 32, the samples take an eighth of a byte per symbol. */
  private static final int SAMPLE_BITS = 5;

  private static final int SAMPLE_MASK = (1 << SAMPLE_BITS) - 1;

  private final ArraysToCheck arrays;
  private final Symbols text;
  private final LongUnaryOperator lcps;
  private final FirstFault fault = new FirstFault();

  /**
   * Per sampled position, at first Φ (the position in the previous row), and then the PLCP value.
   */
  private final OffHeapArray samples;

  private LcpCheck(ArraysToCheck arrays, LongUnaryOperator lcps, OffHeapArray samples) {
    this.arrays = arrays;
    this.text = arrays.text();
    this.lcps = lcps;
    this.samples = samples;
  }

  static @Nullable RowFault run(Job job, ArraysToCheck arrays, LongUnaryOperator lcps) {
    long sampleCount = Math.ceilDiv(arrays.rows(), 1L << SAMPLE_BITS);
    try (OffHeapArray samples = job.workspace().numbers(sampleCount, arrays.rows())) {
      LcpCheck check = new LcpCheck(arrays, lcps, samples);
      Job.Phase sampling = job.phase("sampling common prefixes", arrays.rows());
      job.forEach(arrays.blocks(), () -> check.new Sampler(sampling));
      check.measureSamples(job);
      Job.Phase checking = job.phase("checking common prefixes", arrays.rows());
      job.forEach(arrays.blocks(), () -> check.new Checker(checking));
      return check.fault.get();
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

  /** The position in the row before {@code block}. For row 0 it is that of the empty suffix. */
  private long positionBefore(long block) {
    return block == 0 ? text.length() : arrays.position(block * BLOCK - 1);
  }

  private final class Sampler implements LongConsumer {
    private final Job.Phase phase;
    private final long[] positions = new long[BLOCK];

    Sampler(Job.Phase phase) {
      this.phase = phase;
    }

    @Override
    public void accept(long block) {
      int count = arrays.read(block, positions);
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
      int count = fault.isBefore(block * BLOCK) ? 0 : arrays.read(block, positions);
      readSamples(count);
      for (int from = 0; from < count; from += BATCH) {
        int to = Math.min(count, from + BATCH);
        long previous = from == 0 ? positionBefore(block) : positions[from - 1];
        touch(from, to, previous);
        compare(block * BLOCK, from, to, previous);
      }
      phase.advance(count);
    }

    /** Bounds each LCP from below: PLCP[p] ≥ PLCP[s] − (p − s), for the last sample s ≤ p. */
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
          fault.offer(row, RowFault.mismatch(RowFault.Subject.LCP, row, found, common));
          return;
        }
      }
    }
  }
}
