package org.sufsel.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.SymbolWidth;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.scan.bracket.Kernels;
import org.sufsel.scan.bracket.WordKernel;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class ScanEngineTest {
  private static final long[] CAPS = {2 << 20, 3 << 20, 20 << 20, 1 << 30};

  /**
   * Constants so small that short texts need the guard, miss their brackets and fill many slices.
   */
  static Tuning tiny(SplittableRandom random) {
    return new Tuning(
        3 * random.nextInt(4, 8),
        random.nextInt(2) * 1000,
        random.nextDouble(3),
        random.nextDouble(-2, 3),
        random.nextInt(1, 40),
        random.nextInt(1, 300),
        random.nextBoolean() ? new WordKernel() : Kernels.vector().orElseThrow());
  }

  @Test
  void everyTextOfUpToNineSymbolsOverTwoLetters() {
    SplittableRandom random = new SplittableRandom(1);
    for (int code = 1; code < 2 << 9; code++) {
      Sample sample = Sample.of(Integer.toBinaryString(code).substring(1));
      for (int rank = 0; rank < sample.length(); rank++) {
        check(sample, Strategy.BRACKETS, tiny(random), false, new long[] {rank});
      }
      for (Strategy strategy : Strategy.values()) {
        check(
            sample,
            strategy,
            tiny(random),
            true,
            LongStream.rangeClosed(0, sample.length()).toArray());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyStrategyEqualsBruteForce(Strategy strategy) {
    Seeds.forEach(
        600, random -> checkRandom(random, Sample.random(random, 1500), strategy, tiny(random)));
  }

  @Test
  void thePlannersChoiceEqualsBruteForce() {
    Seeds.forEach(
        300, random -> checkRandom(random, Sample.random(random, 3000), null, Tuning.DEFAULT));
  }

  @ParameterizedTest
  @EnumSource
  void textsOfManyBlocksEqualBruteForce(Strategy strategy) {
    Seeds.forEach(
        12,
        random ->
            checkRandom(
                random,
                Sample.random(random, 80_000),
                strategy,
                random.nextBoolean() ? tiny(random) : Tuning.DEFAULT));
  }

  /**
   * Groups larger than the sorter's batch, tied for longer than its keys, pivots and runs reach.
   */
  @ParameterizedTest
  @EnumSource(names = {"BRACKETS", "BUCKETS"})
  void largeTiesEqualBruteForce(Strategy strategy) {
    Seeds.forEach(
        12,
        random -> {
          String unit = "a".repeat(random.nextInt(20)) + Long.toString(random.nextLong(), 3);
          String period = unit.substring(0, 1 + random.nextInt(8));
          StringBuilder text = new StringBuilder();
          while (text.length() < 15_000) {
            text.append(period.repeat(random.nextInt(400))).append(random.nextInt(3));
          }
          checkRandom(random, Sample.of(text.toString()), strategy, tiny(random));
        });
  }

  /** Some hundred suffixes of a block stay tied with a bound, and leave it at any depth. */
  @Test
  void lastingTiesEqualBruteForce() {
    Seeds.forEach(
        12,
        random -> {
          StringBuilder text = new StringBuilder();
          random.ints(random.nextInt(25, 160), 'a', 'e').forEach(text::appendCodePoint);
          for (int period = text.length(); text.length() < 40_000; ) {
            text.append(random.nextInt(200) == 0 ? 'c' : text.charAt(text.length() % period));
          }
          checkRandom(random, Sample.of(text.toString()), Strategy.BRACKETS, Tuning.DEFAULT);
        });
  }

  /** Runs of three letters rise, fall, and end with a document or the text. */
  @Test
  void rowsInLongRunsEqualBruteForce() {
    Seeds.forEach(
        150,
        random -> {
          boolean collection = random.nextBoolean();
          long[] letters = {collection ? -1 : 1, 0, 7, 255};
          LongStream.Builder values = LongStream.builder();
          for (int run = 0; run < 40; run++) {
            long letter = letters[random.nextInt(letters.length)];
            LongStream.range(0, letter < 0 ? 1 : random.nextInt(60))
                .forEach(_ -> values.add(letter));
          }
          values.add(collection ? -1 : 7);
          Sample sample = new Sample(values.build().toArray(), SymbolWidth.U8, collection);
          Tuning tuning =
              new Tuning(12, 1, 2, 2, random.nextInt(2, 9), random.nextInt(1, 300), null);
          checkRandom(random, sample, Strategy.BUCKETS, tuning);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {'N', 255})
  void aLongRunIsNotCollected(int letter) {
    String flank = new BigInteger(4000, new Random(7)).toString(4);
    String text = flank + "N".repeat(2000) + flank + "N".repeat(1000) + "T";
    long[] values = text.chars().mapToLong(c -> c == 'N' ? letter : c).toArray();
    Sample sample = new Sample(values, SymbolWidth.U8, false);
    Tuning tuning = new Tuning(12, 1, 2, 2, 7, 100, null);
    Job job = check(sample, Strategy.BUCKETS, tuning, false, new long[] {5000, 6000});
    assertEquals(4, job.counter("collected"));
  }

  @Test
  void aBracketThatMissesIsAimedAgain() {
    assertThat(countOverWindows(new Tuning(12, 1, 0, 5, 8, 100, null), "missed-brackets"))
        .isPositive();
  }

  @Test
  void aBracketThatOverflowsIsScannedAgain() {
    assertThat(countOverWindows(new Tuning(12, 1, 3, -3, 8, 100, null), "overflowed-brackets"))
        .isPositive();
  }

  private static long countOverWindows(Tuning tuning, String counter) {
    Sample sample = Sample.of(new BigInteger(5000, new Random(7)).toString(4));
    return LongStream.range(1, 20)
        .map(
            i ->
                check(sample, Strategy.BRACKETS, tuning, false, new long[] {100 * i, 100 * i + 1})
                    .counter(counter))
        .sum();
  }

  private static Job check(
      Sample sample, Strategy strategy, Tuning tuning, boolean sentinel, long[] ranks) {
    try (Job job = Jobs.of(16, 1 << 30)) {
      ScanEngine engine = new ScanEngine(sample.symbols(), tuning, strategy);
      RowOracle.rows(
          sample,
          sentinel,
          ranks,
          Columns.ALL,
          RowOracle.select(job, engine, sentinel, RankSet.of(ranks), Columns.ALL));
      return job;
    }
  }

  private static void checkRandom(
      SplittableRandom random, Sample sample, Strategy strategy, Tuning tuning) {
    boolean sentinel = !sample.isCollection() && random.nextBoolean();
    long[] ranks = RowOracle.randomRanks(random, sample.length() + (sentinel ? 1 : 0));
    Columns columns =
        new Columns(random.nextInt(3) > 0, random.nextInt(3) > 0, random.nextInt(3) > 0);
    try (Job job =
        Jobs.of(random.nextInt(1, 5), CAPS[random.nextInt(CAPS.length)], random.nextLong())) {
      ScanEngine engine = new ScanEngine(sample.symbols(), tuning, strategy);
      RowOracle.rows(
          sample,
          sentinel,
          ranks,
          columns,
          RowOracle.select(job, engine, sentinel, RankSet.of(ranks), columns));
    }
  }
}
