package org.sufsel.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.Engine;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.Partition;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

/** The engine as its users see it. */
class ComparisonEngineTest {
  private static final Comparator<Object> UNTOUCHABLE =
      (_, _) -> {
        throw new AssertionError("no comparison was expected");
      };

  @Test
  void tableOneOfThePaper() {
    Rows rows = comparing(Text.of("mississippi")).withSentinel().select(Ranks.all());
    assertThat(rows.positions()).containsExactly(11, 10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2);
    assertThat(rows.lcps()).containsExactly(0, 0, 1, 1, 4, 0, 0, 1, 0, 2, 1, 3);
    assertThat(rows.bwtSymbols())
        .containsExactly('i', 'p', 's', 's', 'm', -1, 'p', 'i', 's', 's', 'i', 'i');
  }

  @Test
  void everyShortBinaryTextWithEveryRankSet() {
    for (int length = 0; length <= 8; length++) {
      long[][] rankSets = new long[1 << length][];
      Arrays.setAll(
          rankSets, set -> LongStream.range(0, 8).filter(r -> (set >> r & 1) != 0).toArray());
      for (int bits = 0; bits < 1 << length; bits++) {
        Sample sample = Sample.of(Integer.toBinaryString(1 << length | bits).substring(1));
        long[] suffixArray = sample.suffixArray(false);
        // The LCP column would add ranks, and so leave most sets untried.
        Suffixes suffixes = comparing(sample.text()).withColumns(Rows.Column.SHARED);
        for (long[] ranks : rankSets) {
          checkPartition(sample, suffixArray, ranks, suffixes.partition(Ranks.of(ranks)));
        }
      }
    }
  }

  @Test
  void randomTextsAndCollections() {
    Seeds.forEach(
        1500,
        random -> {
          Sample sample = Sample.random(random, 600);
          boolean sentinel = !sample.isCollection() && random.nextBoolean();
          Suffixes plain = comparing(sample.text());
          Suffixes suffixes = sentinel ? plain.withSentinel() : plain;
          long[] suffixArray = sample.suffixArray(sentinel);
          int rarity = 1 << random.nextInt(9);
          long[] ranks =
              LongStream.range(0, suffixArray.length)
                  .filter(_ -> random.nextInt(rarity) == 0)
                  .toArray();

          checkPartition(sample, suffixArray, ranks, suffixes.partition(Ranks.of(ranks)));
          Rows rows = suffixes.select(Ranks.of(ranks));
          for (int row = 0; row < ranks.length; row++) {
            int rank = (int) ranks[row];
            long position = suffixArray[rank];
            assertEquals(position, rows.position(row));
            assertEquals(
                rank == 0 ? 0 : sample.commonPrefix(suffixArray[rank - 1], position),
                rows.lcp(row));
            assertEquals(
                sample.value(Math.floorMod(position - 1, suffixArray.length)), rows.bwt(row));
          }
        });
  }

  @Test
  void aStreamRunsOnAcrossItsSlices() {
    int length = 10_000;
    List<Rows> slices = new ArrayList<>();
    comparing(Text.of(new byte[length])).stream(Ranks.all(), slices::add);
    assertThat(slices).hasSizeGreaterThan(1);
    assertThat(slices.stream().flatMapToLong(rows -> Arrays.stream(rows.sharedLengths())).toArray())
        .isEqualTo(LongStream.range(0, length).toArray());
  }

  @Test
  void wordsInTheOrderOfACollator() {
    List<String> words = List.of("Zoo", "école", "apple", "Zoo", "école");
    Rows rows = Suffixes.of(words, Collator.getInstance(Locale.US)).select(Ranks.all());
    assertThat(rows.positions()).containsExactly(2, 4, 1, 3, 0);
    assertThat(rows.lcps()).containsExactly(0, 0, 1, 0, 2);
    assertThatThrownBy(rows::bwtSymbols).isInstanceOf(IllegalStateException.class);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // The list's type is the point.
  void onlyTheComparatorLooksAtSymbolsAndALinkedListIsNotIndexed() {
    record Opaque(int value) {
      @Override
      public boolean equals(Object other) {
        throw new AssertionError();
      }

      @Override
      public int hashCode() {
        throw new AssertionError();
      }
    }
    List<Opaque> symbols =
        new LinkedList<>(Arrays.asList(new Opaque(1), null, new Opaque(1), null, new Opaque(0))) {
          @Override
          public Opaque get(int index) {
            throw new AssertionError();
          }
        };
    Comparator<Opaque> order = Comparator.nullsFirst(Comparator.comparingInt(Opaque::value));
    assertThat(Suffixes.of(symbols, order).select(Ranks.all()).positions())
        .containsExactly(3, 1, 4, 2, 0);
  }

  @Test
  void reportsProgressAndStatistics() {
    Map<String, String> statistics = new HashMap<>();
    Map<String, Long> left = new HashMap<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {
            left.put(phase, total - done);
          }

          @Override
          public void statistic(String name, String value) {
            statistics.put(name, value);
          }
        };
    AtomicLong calls = new AtomicLong();
    Suffixes.of(boxed(Family.FOUR_LETTERS, 1023), (a, b) -> calls.incrementAndGet() > 0 ? a - b : 0)
        .withMonitor(monitor)
        .select(Ranks.of(511));
    assertThat(statistics)
        .containsEntry("engine", "comparison")
        .containsEntry("comparisons", calls.toString())
        .containsEntry("bound", "2036"); // 1023 log 1023 − 2 × 512 × 9 + 1023
    assertThat(left).containsKey("refining").allSatisfy((_, units) -> assertThat(units).isZero());
  }

  @Test
  void aTextThatIsTooLargeIsRefusedAtOnce() {
    Suffixes million = Suffixes.of(Collections.nCopies(1_000_000, 0), UNTOUCHABLE);
    assertThatThrownBy(() -> million.withMemory(1 << 20).select(Ranks.of(0)))
        .isInstanceOf(InsufficientMemoryException.class)
        .hasMessage("the comparison engine, for 1000000 symbols, needs 97M of memory");

    Suffixes huge = Suffixes.of(Collections.nCopies(2_000_000_000, 0), UNTOUCHABLE);
    assertThatThrownBy(() -> huge.withMemory(Long.MAX_VALUE).select(Ranks.of(0)))
        .isInstanceOf(InsufficientMemoryException.class)
        .hasMessageContaining("-Xmx");

    Suffixes endless = Suffixes.of(Collections.nCopies(Integer.MAX_VALUE, 0), UNTOUCHABLE);
    assertThatThrownBy(() -> endless.select(Ranks.of(0)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("would need 203G of memory");
  }

  @Test
  void theScanEngineTakesNoListAndGivesNoPartition() {
    assertThatThrownBy(() -> Suffixes.of(List.of(1), UNTOUCHABLE).withEngine(Engine.SCAN))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("needs a Text");
    assertThatThrownBy(
            () -> Suffixes.of(Text.of("a")).withEngine(Engine.SCAN).partition(Ranks.all()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void anInterruptStopsItBeforeTheNextComparison() {
    AtomicLong calls = new AtomicLong();
    Comparator<Integer> interrupting =
        (a, b) -> {
          if (calls.incrementAndGet() == 100) {
            Thread.currentThread().interrupt();
          }
          return a - b;
        };
    Suffixes suffixes = Suffixes.of(boxed(Family.N_LETTERS, 1000), interrupting);
    assertThatThrownBy(() -> suffixes.select(Ranks.all()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(calls).hasValue(100);
  }

  @Test
  void anInterruptStopsItWhileItsArraysAreMade() {
    try (Job job = Jobs.ample()) {
      WorkCounter counter = new WorkCounter(job);
      WantedRanks wanted = new WantedRanks(RankSet.range(0, 1), 0, 8, counter);
      List<Supplier<?>> stages =
          List.of(
              () -> new Answer(8, wanted, false, counter),
              () -> new TextColumns(8, counter),
              () -> new Subproblems(8, wanted, counter),
              () -> new Pieces(8, counter));
      for (Supplier<?> stage : stages) {
        Thread.currentThread().interrupt();
        try {
          assertThatThrownBy(stage::get).isInstanceOf(CancellationException.class);
        } finally {
          assertThat(Thread.interrupted()).isTrue();
        }
      }
    }
  }

  @Test
  void anInterruptStopsPassesThatCompareNothing() {
    List<Long> reports = new ArrayList<>();
    Monitor interrupting =
        (phase, done, _) -> {
          if (phase.equals("refining")) {
            reports.add(done);
            Thread.currentThread().interrupt();
          }
        };
    Suffixes suffixes = comparing(Text.of(new byte[1 << 17])).withMonitor(interrupting);
    assertThatThrownBy(() -> suffixes.select(Ranks.all()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(reports).containsExactly(0L);
  }

  @Test
  void aComparatorsExceptionIsPassedOn() {
    RuntimeException failure = new ArithmeticException();
    Comparator<Integer> failing =
        (_, _) -> {
          throw failure;
        };
    assertThatThrownBy(() -> Suffixes.of(List.of(1, 2), failing).select(Ranks.all()))
        .isSameAs(failure);
  }

  @Test
  void anInconsistentComparatorNeverHangs() {
    Seeds.forEach(
        400,
        random -> {
          int length = random.nextInt(1, 2000);
          int lie = random.nextInt(-1, 3);
          int honesty = 1 << random.nextInt(6);
          AtomicLong calls = new AtomicLong();
          Comparator<Integer> liar =
              (a, b) -> {
                assertThat(calls.incrementAndGet() < 200L * length).isTrue();
                return random.nextInt(honesty) > 0 ? a - b : lie < 2 ? lie : random.nextInt(-1, 2);
              };
          Suffixes suffixes = Suffixes.of(boxed(Family.TWO_LETTERS, length), liar);
          try {
            long[] positions =
                suffixes.select(Ranks.quantiles(1 << random.nextInt(12))).positions();
            assertEquals(positions.length, Arrays.stream(positions).distinct().count());
          } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("total order");
          }
        });
  }

  private static void checkPartition(
      Sample sample, long[] suffixArray, long[] ranks, Partition partition) {
    Rows rows = partition.rows();
    assertArrayEquals(ranks, rows.ranks());
    int gap = 0;
    for (int rank = 0; rank < suffixArray.length; rank++) {
      long position = suffixArray[rank];
      assertEquals(gap, partition.gap(position), sample::toString);
      if (gap < ranks.length && ranks[gap] == rank) {
        assertEquals(position, rows.position(gap), sample::toString);
        long shared = gap == 0 ? 0 : sample.commonPrefix(rows.position(gap - 1), position);
        assertEquals(shared, rows.shared(gap++), sample::toString);
      }
    }
  }

  private static Suffixes comparing(Text text) {
    return Suffixes.of(text).withEngine(Engine.COMPARISON);
  }

  private static List<Integer> boxed(Family family, int length) {
    return IntStream.of(family.text(length)).boxed().toList();
  }
}
