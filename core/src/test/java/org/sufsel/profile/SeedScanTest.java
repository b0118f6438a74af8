package org.sufsel.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.SymbolWidth;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.scan.ScanEngine;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;
import org.sufsel.text.Symbols;

/** Checks both users of the scan. One pass means that it did not give up. */
class SeedScanTest {
  @TempDir Path scratch;

  @Test
  void pointsAreRemovedAsByBruteForce() {
    Set<Long> passes = new HashSet<>();
    Seeds.forEach(
        60,
        random -> {
          Sample sample = Sample.random(random, 20_000);
          int most = Math.min(sample.length(), 1 << random.nextInt(9));
          long[] points =
              most == 0
                  ? new long[0]
                  : random.longs(most, 0, sample.length()).distinct().sorted().toArray();
          passes.add(checkPoints(sample, points));
        });
    assertThat(passes).contains(1L);
  }

  @Test
  void aWholeSearchDecidesPointsWhoseSeedsAreAllCommon() {
    long[] values = new SplittableRandom(1).longs(20_000, 0, 60).map(v -> v / 59).toArray();
    long[] points = LongStream.range(0, 2000).map(i -> 10 * i).toArray();
    assertThat(checkPoints(new Sample(values, SymbolWidth.U8, false), points)).isEqualTo(3);
  }

  @Test
  void runsAreCountedOnceAcrossBlocksAndThreads() {
    Symbols text = Sample.of("x" + "abc".repeat(200_000) + "y" + "abc".repeat(20)).symbols();
    List<Repeat> repeats =
        List.of(new Repeat(List.of(1L), 32, 3, 0), new Repeat(List.of(599_961L), 50, 50, 0));
    assertThat(count(text, repeats, 1)).containsExactly(199_990 + 10, 1);
  }

  @Test
  void theEngineCountsRepeatsWhoseSeedsAreAllCommon() {
    Symbols text = Sample.of("ab".repeat(5000)).symbols();
    List<Repeat> repeats = new ArrayList<>();
    for (int length = 1000; length < 1004; length++) {
      repeats.add(new Repeat(List.of(0L), length, length, 0));
    }
    assertThat(count(text, repeats, 2)).containsExactly(4501, 4500, 4500, 4499);
  }

  private long[] count(Symbols text, List<Repeat> repeats, int leastPasses) {
    try (Job job = job()) {
      long[] counts =
          new RepeatCounter(job, text, repeats)
              .count(new SeedChooser(job, text), new ScanEngine(text));
      assertThat(Math.min(2, job.counter("passes"))).isEqualTo(leastPasses);
      return counts;
    }
  }

  /** Returns the passes that it took. */
  private long checkPoints(Sample sample, long[] points) {
    Symbols text = sample.symbols();
    try (Job job = job()) {
      boolean[][] found = new DuplicateShares(job, text, points).decide(new SeedChooser(job, text));
      for (int kind = 0; kind < found.length; kind++) {
        boolean[] removed = removed(sample, DuplicateShares.LENGTHS[kind]);
        for (int i = 0; i < points.length; i++) {
          assertThat(found[kind][i]).as("at %d", points[i]).isEqualTo(removed[(int) points[i]]);
        }
      }
      return job.counter("passes");
    }
  }

  private static boolean[] removed(Sample sample, int length) {
    long[] values = LongStream.range(0, sample.length()).map(sample::value).toArray();
    boolean[] removed = new boolean[values.length];
    Set<LongBuffer> seen = new HashSet<>();
    for (int end = 1, start = 0; end <= values.length; end++) {
      start = values[end - 1] < 0 ? end : start;
      if (end - start >= length && !seen.add(LongBuffer.wrap(values, end - length, length))) {
        Arrays.fill(removed, end - length, end, true);
      }
    }
    return removed;
  }

  private Job job() {
    return new Job(2, new Workspace(1 << 26, scratch), Reporter.SILENT);
  }
}
