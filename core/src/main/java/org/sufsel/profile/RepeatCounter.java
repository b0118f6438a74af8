package org.sufsel.profile;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.rows.Probes;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * Counts the occurrences of a few repeats exactly. A {@link SeedScan} finds a rare seed of each,
 * and the rest is read there. If that takes too long, the engine counts them as it would patterns.
 */
final class RepeatCounter {
  /** A thread that comes into the middle of a run skips at most this many symbols at a time. */
  private static final int SKIP = 1 << 14;

  private final Job job;
  private final Symbols text;
  private final Repeat[] repeats;
  private final long[] starts;

  RepeatCounter(Job job, Symbols text, List<Repeat> repeats) {
    this.job = job;
    this.text = text;
    this.repeats = repeats.toArray(Repeat[]::new);
    this.starts = repeats.stream().mapToLong(Repeat::start).toArray();
  }

  /** The memory that counting this many repeats needs, beside the engine's. */
  static long leastBytes(int repeats) {
    return Math.max(
        SeedScan.bytesPerThread(repeats),
        Probes.leastBytes(repeats) + 2L * Probes.SMALL_ARRAY_BYTES);
  }

  /** Returns the count of each repeat, overlapping occurrences included. */
  long[] count(SeedChooser chooser, RowEngine engine) {
    long[] seeds = new long[repeats.length];
    Arrays.setAll(seeds, i -> chooser.rarest(starts[i], starts[i] + repeats[i].length()));
    List<Tally> tallies = new ArrayList<>();
    boolean complete =
        new SeedScan(job, text, seeds)
            .run(
                "matching",
                () -> {
                  tallies.add(new Tally(seeds));
                  return tallies.getLast();
                });
    if (!complete) {
      return job.workspace().scoped(() -> countWith(engine));
    }
    long[] counts = new long[repeats.length];
    Arrays.setAll(counts, i -> tallies.stream().mapToLong(tally -> tally.counts[i]).sum());
    return counts;
  }

  private long[] countWith(RowEngine engine) {
    Probes probes;
    // The copies can move to scratch files, so they get only what the engine leaves.
    try (var _ =
        job.workspace().account(engine.bytesToCount(2L * repeats.length, TopRepeats.LONGEST))) {
      Symbols copies;
      try (var _ =
          job.workspace().account(Probes.leastBytes(repeats.length) + Probes.SMALL_ARRAY_BYTES)) {
        copies = asDocuments();
      }
      probes = new Probes(job, copies, text.width());
    }
    long[] below = engine.countBelow(job, probes);
    long[] counts = new long[repeats.length];
    Arrays.setAll(
        counts,
        i -> (probes.isPastAll(2 * i + 1) ? text.length() : below[2 * i + 1]) - below[2 * i]);
    return counts;
  }

  private Symbols asDocuments() {
    int width = text.width();
    List<MemorySegment> copies =
        Arrays.stream(repeats)
            .map(r -> text.bytes().asSlice(r.start() * width, (long) r.length() * width))
            .toList();
    return Symbols.ofDocuments(copies, width, size -> job.workspace().allocate(size).bytes());
  }

  /** One thread's counts. */
  private final class Tally implements SeedScan.Verifier {
    private final long[] seeds;
    private final long[] counts = new long[repeats.length];

    /** For each repeat, the first start that has not been dealt with. */
    private final long[] undecided = new long[repeats.length];

    Tally(long[] seeds) {
      this.seeds = seeds;
    }

    @Override
    public boolean needs(int seed, long position) {
      return true;
    }

    @Override
    public long verify(int i, long position) {
      long start = position - (seeds[i] - starts[i]);
      return start < undecided[i] ? 0 : read(i, start);
    }

    private long read(int i, long start) {
      long common = text.match(starts[i], start, repeats[i].length());
      if (common == repeats[i].length()) {
        if (repeats[i].isRun()) {
          common += readRun(i, start);
        } else {
          counts[i]++;
        }
      }
      return SeedScan.workToRead(common);
    }

    /**
     * In a run, the occurrences lie a period apart. The thread that meets the first counts them
     * all, and any other only skips them. Returns the symbols that it read.
     */
    private long readRun(int i, long start) {
      int period = repeats[i].period();
      int length = repeats[i].length();
      boolean first = start < period || text.match(start - period, start, period) < period;
      long periodic = text.match(start, start + period, first ? text.length() : length + SKIP);
      long further = (period + periodic - length) / period;
      counts[i] += first ? 1 + further : 0;
      undecided[i] = start + further * period + 1;
      return periodic;
    }
  }
}
