package org.sufsel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.SymbolWidth;
import org.sufsel.comparison.ComparisonEngine;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;
import org.sufsel.rows.Probes;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

/** Sorting and ranking by position, and counting below patterns, in every way there is. */
class PartialIndexTest {
  enum Way {
    BRACKETS,
    BUCKETS,
    PLANNED,
    COMPARISON;

    RowEngine engine(Sample sample, SplittableRandom random) {
      Tuning tuning = random.nextInt(4) == 0 ? Tuning.DEFAULT : ScanEngineTest.tiny(random);
      return this == COMPARISON
          ? ComparisonEngine.of(sample.symbols())
          : new ScanEngine(
              sample.symbols(), tuning, this == PLANNED ? null : Strategy.valueOf(name()));
    }

    Job job(SplittableRandom random) {
      long cap = this == COMPARISON || random.nextBoolean() ? 1 << 30 : 3 << 20;
      return Jobs.of(random.nextInt(1, 4), cap, random.nextLong());
    }
  }

  @ParameterizedTest
  @EnumSource
  void sortAndRankEqualBruteForce(Way way) {
    Seeds.forEach(200, random -> checkPositions(way, Sample.random(random, 700), random));
  }

  @ParameterizedTest
  @EnumSource
  void countsEqualBruteForce(Way way) {
    Seeds.forEach(200, random -> checkPatterns(way, Sample.random(random, 2000), random));
  }

  @ParameterizedTest
  @EnumSource(names = {"BUCKETS", "PLANNED"})
  void textsOfManyBlocksEqualBruteForce(Way way) {
    Seeds.forEach(
        4,
        random -> {
          Sample sample = Sample.random(random, 80_000);
          checkPositions(way, sample, random);
          checkPatterns(way, sample, random);
        });
  }

  @Test
  void rankingTakesOnePassAndSortingTakesNone() {
    Sample sample = letters(new SplittableRandom(1).longs(200_000, 0, 20).toArray());
    ScanEngine engine = new ScanEngine(sample.symbols());
    for (int count : new int[] {1, 10, 1000}) {
      RankSet positions = new RankSetBuilder().addStride(0, 200_000, 200_000 / count).build();
      try (Job ranking = Jobs.ample();
          Job sorting = Jobs.ample()) {
        engine.rank(ranking, false, positions, Columns.ALL.withoutLcp(), _ -> {});
        engine.sort(sorting, false, positions, Columns.ALL.withoutLcp(), _ -> {});
        assertEquals(1, ranking.counter("passes"));
        assertEquals(0, sorting.counter("passes"));
        assertThat(sorting.workspace().peak()).isLessThanOrEqualTo(2 << 20);
      }
    }
  }

  @Test
  void rankingWithTheLcpColumnTakesTwoPasses() {
    Sample sample = letters(new SplittableRandom(1).longs(2_000_000, 0, 20).toArray());
    ScanEngine engine = new ScanEngine(sample.symbols());
    for (int count : new int[] {1, 16, 100, 1000}) {
      RankSet positions = new RankSetBuilder().addStride(0, 2_000_000, 2_000_000 / count).build();
      try (Job job = Jobs.ample()) {
        engine.rank(job, false, positions, Columns.ALL, _ -> {});
        assertEquals(2, job.counter("passes"), count + " positions");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BRACKETS", "BUCKETS"})
  void longPeriodicPatternsAreNotReadAtEveryPosition(Strategy strategy) {
    int length = 400_000;
    Sample sample = letters(LongStream.range(0, length).map(i -> i % 3).toArray());
    long[] pattern = LongStream.range(0, length / 2 + 1).map(i -> i % 3).toArray();
    try (Job job = Jobs.ample()) {
      Probes probes = new Probes(job, letters(pattern).symbols(), 1);
      long[] below =
          new ScanEngine(sample.symbols(), Tuning.DEFAULT, strategy).countBelow(job, probes);
      assertEquals((length - pattern.length) / 3 + 1, below[1] - below[0]);
      assertEquals(1, job.counter("passes"));
      assertThat(job.inspected()).isLessThan(600L * length);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BRACKETS", "BUCKETS"})
  void runsOfManyLengthsEqualBruteForce(Way way) {
    Seeds.forEach(
        16,
        random -> {
          int period = random.nextInt(1, 5);
          long[] values =
              LongStream.range(0, 3000)
                  .map(i -> random.nextInt(200) == 0 ? random.nextInt(6) : 1 + i % period)
                  .toArray();
          checkPositions(way, letters(values), random);
          checkPatterns(way, letters(values), random);
        });
  }

  /** Nearly every suffix ties with many bounds: sparse cells, and one line over and over. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPassThatWouldOutlastAWholeSortGivesWayToOne(boolean lines) {
    SplittableRandom random = new SplittableRandom(1);
    int length = 150_000;
    long[] values =
        LongStream.range(0, length)
            .map(
                i ->
                    lines
                        ? (i % 50 == 49 ? -1 : i % 50)
                        : i % 2 == 0 ? 9 : random.nextInt(150) / 149)
            .toArray();
    Sample sample = new Sample(values, SymbolWidth.U8, lines);
    long[] order = sample.suffixArray(false);
    long[] ranks = LongStream.range(0, length).filter(r -> order[(int) r] % 97 == 7).toArray();
    ScanEngine engine = new ScanEngine(sample.symbols());
    List<RowBatch> rows = new ArrayList<>();
    try (Job job = Jobs.of(1, 1 << 30)) {
      RankSet positions = new RankSetBuilder().addStride(7, length, 97).build();
      engine.rank(job, false, positions, Columns.ALL, rows::add);
      assertThat(job.counter("collected")).isZero();
      assertEquals(2, job.counter("passes"));
    }
    RowOracle.rows(sample, false, ranks, Columns.ALL, RowBatch.join(rows));
    if (!lines) {
      List<long[]> patterns =
          random
              .ints(200, 0, length - 300)
              .mapToObj(from -> Arrays.copyOfRange(values, from, from + 300))
              .toList();
      try (Job job = Jobs.of(2, 1 << 30)) {
        long[] below = engine.countBelow(job, probes(job, sample, patterns));
        assertEquals(2, job.counter("passes"));
        for (int probe = 0; probe < below.length; probe++) {
          long[] pattern = patterns.get(probe / 2);
          int first = (int) below[probe];
          assertThat(first == 0 || compare(sample, (int) order[first - 1], pattern) < probe % 2)
              .isTrue();
          assertThat(first == length || compare(sample, (int) order[first], pattern) >= probe % 2)
              .isTrue();
        }
      }
    }
  }

  @Test
  void shorterSuffixesOfZerosAreBelowABoundThatReachesTheEnd() {
    ScanEngine engine = new ScanEngine(letters(new long[200]).symbols());
    for (long position = 0; position < 200; position++) {
      List<RowBatch> rows = new ArrayList<>();
      try (Job job = Jobs.ample()) {
        engine.rank(job, false, RankSet.of(position), Columns.NONE, rows::add);
      }
      assertArrayEquals(new long[] {199 - position}, RowBatch.join(rows).ranks());
    }
  }

  private static Sample letters(long[] values) {
    return new Sample(values, SymbolWidth.U8, false);
  }

  private static void checkPositions(Way way, Sample sample, SplittableRandom random) {
    boolean sentinel = !sample.isCollection() && random.nextBoolean();
    long[] order = sample.suffixArray(sentinel);
    long[] positions = RowOracle.randomRanks(random, order.length);
    long[] ranks =
        IntStream.range(0, order.length)
            .filter(rank -> Arrays.binarySearch(positions, order[rank]) >= 0)
            .asLongStream()
            .toArray();
    Columns columns =
        new Columns(random.nextBoolean(), random.nextInt(4) > 0, random.nextBoolean());
    RowEngine engine = way.engine(sample, random);

    List<RowBatch> ranked = new ArrayList<>(List.of(RowBatch.blank(0, true, columns)));
    try (Job job = way.job(random)) {
      engine.rank(job, sentinel, RankSet.of(positions), columns, ranked::add);
    }
    RowBatch expected = RowBatch.join(ranked);
    RowOracle.rows(sample, sentinel, ranks, columns, expected);

    List<RowBatch> sorted =
        new ArrayList<>(List.of(RowBatch.blank(0, false, columns.withoutLcp())));
    try (Job job = way.job(random)) {
      engine.sort(job, sentinel, RankSet.of(positions), columns.withoutLcp(), sorted::add);
    }
    RowBatch actual = RowBatch.join(sorted);
    assertThat(sorted).allMatch(batch -> batch.ranks() == null);
    assertArrayEquals(expected.positions(), actual.positions(), sample::toString);
    assertArrayEquals(expected.shared(), actual.shared(), sample::toString);
    assertArrayEquals(expected.bwt(), actual.bwt(), sample::toString);
  }

  private static void checkPatterns(Way way, Sample sample, SplittableRandom random) {
    List<long[]> patterns = new ArrayList<>();
    for (int count = 1 << random.nextInt(6); count > 0; count--) {
      patterns.add(randomPattern(sample, random));
    }
    try (Job job = way.job(random)) {
      Probes probes = probes(job, sample, patterns);
      long[] below = way.engine(sample, random).countBelow(job, probes);
      for (int probe = 0; probe < below.length; probe++) {
        long[] pattern = patterns.get(probe / 2);
        int side = probe % 2;
        assertEquals(
            IntStream.range(0, sample.length())
                .filter(i -> compare(sample, i, pattern) < side)
                .count(),
            probes.isPastAll(probe) ? sample.length() : below[probe],
            () -> Arrays.toString(pattern) + " in " + sample);
      }
    }
  }

  private static Probes probes(Job job, Sample sample, List<long[]> patterns) {
    long[] joined =
        patterns.stream()
            .flatMapToLong(pattern -> LongStream.concat(LongStream.of(pattern), LongStream.of(-1)))
            .toArray();
    return new Probes(
        job, new Sample(joined, SymbolWidth.U32, true).symbols(), sample.symbols().width());
  }

  /** A piece of the text that reads terminators as zeros, perhaps with one symbol changed. */
  private static long[] randomPattern(Sample sample, SplittableRandom random) {
    int from = random.nextInt(sample.length() + 1);
    long[] pattern =
        LongStream.range(from, from + random.nextInt(2 << random.nextInt(10)))
            .map(at -> Math.max(0, sample.value(Math.min(at, sample.length()))))
            .toArray();
    if (pattern.length > 0 && random.nextInt(3) == 0) {
      long[] symbols = {0, 1, 255, 256, 65_535, 65_536, 0xffff_ffffL};
      pattern[random.nextInt(pattern.length / 2, pattern.length)] =
          symbols[random.nextInt(symbols.length)];
    }
    return pattern;
  }

  /** Zero if the suffix starts with the pattern. */
  private static int compare(Sample sample, int suffix, long[] pattern) {
    for (int i = 0; i < pattern.length; i++) {
      if (sample.value(suffix + i) != pattern[i]) {
        return Long.compare(sample.value(suffix + i), pattern[i]);
      }
    }
    return 0;
  }
}
