package org.sufsel.sais;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.sais.level.SortContext;
import org.sufsel.text.Prefetcher;
import org.sufsel.text.Symbols;

/**
 * The LCP array from every qth entry of the permuted LCP array, by the Φ method of Kärkkäinen,
 * Manzini and Puglisi.
 *
 * <p>If a suffix shares h symbols with the row above it, the next suffix shares at least h − 1 with
 * its own. So the sampled entries take O(N) steps in text order, and they bound each entry between
 * them from both sides. Closing all those gaps reads O(qN) symbols on any text, and on most far
 * fewer. Inside a long repeat the two bounds meet, and nothing is read.
 */
final class SparsePlcp implements AutoCloseable {
  /** q is the least power of two between these whose samples fit the memory. */
  private static final int LEAST_SHIFT = 4;

  private static final int MOST_SHIFT = 7;

  /** The rows whose text is drawn into the cache together. */
  private static final int BATCH = 256;

  private final SortContext context;
  private final Symbols text;
  private final int shift;

  /** For every qth position: first the suffix one row above it, then their common prefix. */
  private final OffHeapArray samples;

  SparsePlcp(SortContext context, Symbols text) {
    this.context = context;
    this.text = text;
    int chosen = LEAST_SHIFT;
    while (chosen < MOST_SHIFT
        && bytes(text.length(), chosen) > context.job().workspace().available()) {
      chosen++;
    }
    this.shift = chosen;
    this.samples = context.job().workspace().numbers((text.length() >> shift) + 2, text.length());
  }

  /** The most bytes that the samples take in memory. */
  static long mostMemory(long length) {
    return bytes(length, LEAST_SHIFT);
  }

  /** The bytes that they take in a scratch file, if they fit no memory. */
  static long mostDisk(long length) {
    return bytes(length, MOST_SHIFT);
  }

  private static long bytes(long length, int shift) {
    return ((length >> shift) + 2) * OffHeapArray.widthFor(length);
  }

  /** Takes {@code count} consecutive rows, which follow the suffix at {@code above}. */
  void addRows(long above, long[] positions, int count) {
    long previous = above;
    for (int i = 0; i < count; i++) {
      if ((positions[i] & ((1 << shift) - 1)) == 0) {
        samples.set(positions[i] >> shift, previous);
      }
      previous = positions[i];
    }
  }

  /** Finds the sampled entries, once all rows are added. Each thread takes one stretch. */
  void measure() {
    long count = Math.ceilDiv(text.length(), 1L << shift);
    long stretch = Math.ceilDiv(count, context.buffers().threads());
    Job.Phase phase = context.job().phase("measuring common prefixes", count);
    context.forEach(
        context.buffers().threads(),
        _ ->
            task -> {
              Prefetcher prefetcher = new Prefetcher(text);
              long end = Math.min(count, (task + 1) * stretch);
              long known = 0;
              for (long from = task * stretch; from < end; from += BATCH) {
                int size = (int) Math.min(BATCH, end - from);
                known = measure(from, size, known, prefetcher);
                phase.advance(size);
              }
            });
  }

  /** Fills {@code lcps} for the rows {@code [first, end)}, given the suffix one row above each. */
  void fill(
      long[] aboves, long[] positions, int first, int end, long[] lcps, Prefetcher prefetcher) {
    long[] gaps = new long[Math.min(BATCH, end - first)];
    for (int from = first; from < end; from += BATCH) {
      int to = Math.min(end, from + BATCH);
      bound(positions, from, to, lcps, gaps);
      prefetch(aboves, positions, from, to, lcps, gaps, prefetcher);
      for (int i = from; i < to; i++) {
        if (gaps[i - from] > 0) {
          lcps[i] += text.match(positions[i] + lcps[i], aboves[i] + lcps[i], gaps[i - from]);
        }
      }
    }
  }

  /** The samples' checksum, by which damage to their file shows. */
  long checksum() {
    long sum = 0;
    for (long i = 0, length = samples.length(); i < length; i++) {
      sum += samples.get(i) * (2 * i + 1);
    }
    return sum;
  }

  @Override
  public void close() {
    samples.close();
  }

  private long measure(long from, int count, long knownBefore, Prefetcher prefetcher) {
    for (int i = 0; i < count; i++) {
      prefetcher.add(samples.get(from + i), 1);
    }
    prefetcher.flush();
    long known = knownBefore;
    for (int i = 0; i < count; i++) {
      long position = (from + i) << shift;
      known += text.match(position + known, samples.get(from + i) + known, Long.MAX_VALUE);
      samples.set(from + i, known);
      known = Math.max(0, known - (1 << shift));
    }
    return known;
  }

  /** Sets each row's lower bound, and how far above that its upper bound is. */
  private void bound(long[] positions, int from, int to, long[] lcps, long[] gaps) {
    for (int i = from; i < to; i++) {
      lcps[i] = samples.get(positions[i] >> shift);
      gaps[i - from] = samples.get((positions[i] >> shift) + 1);
    }
    for (int i = from; i < to; i++) {
      long offset = positions[i] & ((1 << shift) - 1);
      long lower = lcps[i] - offset;
      lcps[i] = lower & ~(lower >> (Long.SIZE - 1)); // Without a branch: max(0, lower).
      gaps[i - from] += (1 << shift) - offset - lcps[i];
    }
  }

  private static void prefetch(
      long[] aboves,
      long[] positions,
      int from,
      int to,
      long[] lcps,
      long[] gaps,
      Prefetcher prefetcher) {
    for (int i = from; i < to; i++) {
      long open = -gaps[i - from] >> (Long.SIZE - 1); // A row whose bounds meet reads position 0.
      prefetcher.add((positions[i] + lcps[i]) & open, 16);
      prefetcher.add((aboves[i] + lcps[i]) & open, 16);
    }
    prefetcher.flush();
  }
}
