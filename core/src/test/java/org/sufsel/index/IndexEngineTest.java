package org.sufsel.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.CountBounds;
import org.sufsel.Engine;
import org.sufsel.NextSymbols;
import org.sufsel.RankRange;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Search;
import org.sufsel.SuffixArray;
import org.sufsel.SuffixArrayException;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

/** Queries with and without a built array, against brute force. */
class IndexEngineTest {
  /** A random text with its brute-force suffix array, and patterns that mostly occur in it. */
  private static final class Case {
    final SplittableRandom random;
    final Sample sample;
    final int width;
    final boolean sentinel;
    final long[] order;
    final Suffixes scan;
    final int[][] patterns;

    Case(SplittableRandom random) {
      this.random = random;
      sample = Sample.random(random, 250);
      width = sample.text().width().bytes();
      sentinel = !sample.isCollection() && random.nextInt(3) == 0;
      order = sample.suffixArray(sentinel);
      Suffixes plain = Suffixes.of(sample.text()).withThreads(1);
      scan = sentinel ? plain.withSentinel() : plain;
      patterns = new int[random.nextInt(8) == 0 ? 70 : 6][];
      Arrays.setAll(patterns, _ -> pattern());
    }

    /** A substring, in which a terminator becomes zero, and at times with one symbol changed. */
    private int[] pattern() {
      int from = random.nextInt(sample.length() + 1);
      int[] pattern = new int[random.nextInt(1 << random.nextInt(1, 7))];
      Arrays.setAll(
          pattern, i -> (int) Math.max(0, sample.value(Math.min(from + i, sample.length()))));
      if (pattern.length > 0 && random.nextInt(3) == 0) {
        int[] odd = {0, 1, 255, 256, 65_535, 65_536, -1};
        pattern[random.nextInt(pattern.length)] = odd[random.nextInt(odd.length)];
      }
      return pattern;
    }

    Suffixes indexed() {
      return scan.withArray(stored(order));
    }

    /** The array as infini-gram has it: the offsets of suffixes sorted by their stored bytes. */
    Suffixes byteOrdered() {
      long[] swapped = new long[sample.length()];
      Arrays.setAll(
          swapped,
          i -> sample.value(i) < 0 ? -1 : Long.reverseBytes(sample.value(i)) >>> (64 - 8 * width));
      long[] rows =
          new Sample(swapped, sample.text().width(), sample.isCollection()).suffixArray(sentinel);
      return scan.withArray(
          stored(Arrays.stream(rows).map(position -> position * width).toArray())
              .withByteOffsets());
    }

    /** The entries in any width that holds them, cut into parts, some of them empty. */
    SuffixArray stored(long[] entries) {
      int bytes = random.nextInt(2, 9);
      byte[] all = new byte[entries.length * bytes];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) (entries[i / bytes] >> (8 * (i % bytes)));
      }
      List<MemorySegment> parts = new ArrayList<>();
      int from = 0;
      for (int left = random.nextInt(4); left >= 0; left--) {
        int to = left == 0 ? entries.length : random.nextInt(from, entries.length + 1);
        parts.add(MemorySegment.ofArray(Arrays.copyOfRange(all, from * bytes, to * bytes)));
        from = to;
      }
      return SuffixArray.of(parts, bytes);
    }

    /** Negative, zero or positive as a suffix is below a pattern, starts with it or is above. */
    int compare(long position, int[] pattern) {
      for (int i = 0; i < pattern.length; i++) {
        long symbol = sample.value(position + i);
        if (symbol != Integer.toUnsignedLong(pattern[i])) {
          return Long.compare(symbol, Integer.toUnsignedLong(pattern[i]));
        }
      }
      return 0;
    }

    RankRange range(int[] pattern) {
      return new RankRange(
          Arrays.stream(order).filter(position -> compare(position, pattern) < 0).count(),
          Arrays.stream(order).filter(position -> compare(position, pattern) <= 0).count());
    }

    List<Map.Entry<Long, Long>> next(int[] pattern) {
      Map<Long, Long> counts = new TreeMap<>();
      for (long position : order) {
        if (compare(position, pattern) == 0) {
          counts.merge(sample.value(position + pattern.length), 1L, Long::sum);
        }
      }
      return counts.entrySet().stream()
          .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
          .toList();
    }

    int[] longest(int[] pattern, boolean suffix) {
      int[] part = pattern;
      while (part.length > 0 && range(part).count() == 0) {
        part = Arrays.copyOfRange(part, suffix ? 1 : 0, part.length - (suffix ? 0 : 1));
      }
      return part;
    }

    void check(Search search, int[][] expected) {
      List<RankRange> ranges = Arrays.stream(expected).map(this::range).toList();
      assertThat(search.ranges()).as(sample.toString()).isEqualTo(ranges);
      assertThat(search.counts()).isEqualTo(ranges.stream().mapToLong(RankRange::count).toArray());
      List<NextSymbols> all = new ArrayList<>();
      search.forEachNext((next, i) -> all.add(i, next));
      assertThat(all).hasSize(expected.length);
      for (int i = 0; i < expected.length; i++) {
        assertThat(search.length(i)).isEqualTo(expected[i].length);
        assertThat(pairs(all.get(i))).isEqualTo(next(expected[i]));
      }
    }

    void checkSearches(Suffixes suffixes) {
      Search search = suffixes.search(Text.ofDocuments(patterns));
      check(search, patterns);
      for (boolean suffix : new boolean[] {false, true}) {
        check(
            suffix ? search.longestSuffixes() : search.longestPrefixes(),
            Arrays.stream(patterns).map(p -> longest(p, suffix)).toArray(int[][]::new));
      }
      for (int[] pattern : List.of(patterns).subList(0, 4)) {
        assertThat(suffixes.find(Text.of(pattern))).isEqualTo(range(pattern));
        assertThat(suffixes.count(Text.of(pattern))).isEqualTo(range(pattern).count());
        assertThat(pairs(suffixes.next(Text.of(pattern)))).isEqualTo(next(pattern));
      }
    }

    void checkRows(Rows rows, long[] ranks) {
      assertThat(rows.ranks()).isEqualTo(ranks);
      for (int i = 0; i < ranks.length; i++) {
        int rank = (int) ranks[i];
        long position = order[rank];
        assertThat(new long[] {rows.position(i), rows.lcp(i), rows.shared(i), rows.bwt(i)})
            .containsExactly(
                position,
                rank == 0 ? 0 : sample.commonPrefix(order[rank - 1], position),
                i == 0 ? 0 : sample.commonPrefix(rows.position(i - 1), position),
                sample.value(Math.floorMod(position - 1, order.length)));
      }
    }

    long[] stride() {
      int from = random.nextInt(order.length / 2 + 1);
      int to = random.nextBoolean() ? order.length : random.nextInt(from, order.length + 1);
      int step = 1 + random.nextInt(1 << random.nextInt(5));
      return LongStream.iterate(from, rank -> rank < to, rank -> rank + step).toArray();
    }
  }

  private static List<Map.Entry<Long, Long>> pairs(NextSymbols next) {
    return IntStream.range(0, next.size())
        .mapToObj(i -> Map.entry(next.symbol(i), next.count(i)))
        .toList();
  }

  @Test
  void searchesInAnArrayMatchBruteForce() {
    Seeds.forEach(
        250,
        random -> {
          Case given = new Case(random);
          given.checkSearches(given.indexed());
          given.checkSearches(given.byteOrdered());
        });
  }

  @Test
  void searchesWithoutAnArrayMatchBruteForce() {
    Seeds.forEach(
        40,
        random -> {
          Case given = new Case(random);
          given.checkSearches(
              given.scan.withEngine(random.nextBoolean() ? Engine.SCAN : Engine.COMPARISON));
        });
  }

  @Test
  void rowsMatchBruteForce() {
    Seeds.forEach(
        250,
        random -> {
          Case given = new Case(random);
          long[] ranks = given.stride();
          given.checkRows(given.indexed().select(Ranks.of(ranks)), ranks);
          given.checkRows(given.byteOrdered().select(Ranks.of(ranks)), ranks);
        });
  }

  /** Any run of ranks that holds just the stored matches could be the pattern's. */
  @Test
  void boundsAreTheTightestThatTheStoredRowsProve() {
    Seeds.forEach(
        250,
        random -> {
          Case given = new Case(random);
          long[] ranks = given.stride();
          long[] positions = Arrays.stream(ranks).map(rank -> given.order[(int) rank]).toArray();
          Suffixes partial =
              given.scan.withArray(given.stored(positions).withRanks(Ranks.of(ranks)));
          List<CountBounds> bounds = partial.search(Text.ofDocuments(given.patterns)).bounds();
          for (int i = 0; i < bounds.size(); i++) {
            RankRange range = given.range(given.patterns[i]);
            var inside =
                Arrays.stream(ranks)
                    .filter(r -> r >= range.from() && r < range.to())
                    .summaryStatistics();
            long below = Arrays.stream(ranks).filter(r -> r < range.from()).max().orElse(-1);
            long above =
                Arrays.stream(ranks).filter(r -> r >= range.to()).min().orElse(given.order.length);
            assertThat(bounds.get(i).low())
                .isEqualTo(inside.getCount() == 0 ? 0 : inside.getMax() - inside.getMin() + 1);
            assertThat(bounds.get(i).high()).isEqualTo(above - below - 1);
            assertThat(range.count()).isBetween(bounds.get(i).low(), bounds.get(i).high());
          }
          assertThat(partial.withColumns().select(Ranks.of(ranks)).positions())
              .isEqualTo(positions);
        });
  }

  @Test
  void every1024thRowBoundsACountWithin2048() {
    byte[] text = randomDna(60_000);
    Suffixes scan = Suffixes.of(Text.of(text)).withColumns();
    Ranks stride = Ranks.parse("::1024");
    Suffixes partial =
        scan.withArray(SuffixArray.of(scan.select(stride).positions()).withRanks(stride));
    Text patterns = substrings(text, 500);
    long[] counts = scan.search(patterns).counts();
    List<CountBounds> bounds = partial.search(patterns).bounds();
    for (int i = 0; i < counts.length; i++) {
      assertThat(counts[i]).isBetween(bounds.get(i).low(), bounds.get(i).high());
      assertThat(bounds.get(i).high() - bounds.get(i).low()).isLessThan(2048);
    }
    assertThatThrownBy(() -> partial.count(Text.of("A"))).hasMessageContaining("Search.bounds");
    assertThatThrownBy(() -> partial.select(Ranks.parse("1024:1026")))
        .isInstanceOf(SuffixArrayException.class)
        .hasMessageContaining("lacks row 1025");
    assertThatThrownBy(() -> partial.withColumns(Rows.Column.LCP).select(Ranks.of(1024)))
        .hasMessageContaining("lacks row 1023, which the next row's LCP needs");
  }

  @Test
  void manyThreadsAndLargeBatchesGiveWhatTheScanGives() {
    byte[] text = randomDna(20_000);
    Suffixes scan = Suffixes.of(Text.of(text));
    Rows all = scan.select(Ranks.all());
    Suffixes indexed = scan.withArray(SuffixArray.of(all.positions())).withThreads(3);
    Text patterns = substrings(text, 9_000);
    List<RankRange> expected = scan.findEach(patterns);
    assertThat(indexed.findEach(patterns)).isEqualTo(expected);
    assertThat(indexed.select(Ranks.all())).usingRecursiveComparison().isEqualTo(all);
    assertThat(
            IntStream.range(0, expected.size())
                .parallel()
                .mapToObj(i -> indexed.find(Text.of(Arrays.copyOfRange(text, i, i + 1 + i % 9))))
                .toList())
        .isEqualTo(expected);
  }

  @Test
  void nextSymbolsReadRowsByTheirVarietyAndNotTheirNumber() {
    AtomicLong reads = new AtomicLong();
    Branches branches =
        new Branches(
            0,
            10_000_000,
            row -> {
              reads.incrementAndGet();
              return row / 1_000_000;
            });
    assertThat(branches.size()).isEqualTo(10);
    assertThat(reads.get()).isLessThan(10 * 24);
  }

  /** Reading each LCP would take 5 × 10^11 steps. */
  @Test
  void theLcpColumnOfOneLongRunIsNotQuadratic() {
    int length = 1_000_000;
    int[] array = IntStream.range(0, length).map(rank -> length - 1 - rank).toArray();
    Rows rows =
        Suffixes.of(Text.of(new byte[length])).withArray(SuffixArray.of(array)).select(Ranks.all());
    assertThat(rows.lcps()).isEqualTo(LongStream.range(0, length).toArray());
  }

  @Test
  void theArrayOfAnotherTextIsRefused() {
    byte[] text = randomDna(5_000);
    long[] array = Suffixes.of(Text.of(text)).select(Ranks.all()).positions();
    Suffixes shifted = Suffixes.of(Text.of(Arrays.copyOfRange(text, 1, 5_001)));
    assertThatThrownBy(() -> shifted.withArray(SuffixArray.of(array)))
        .isInstanceOf(SuffixArrayException.class)
        .hasMessageContainingAll("out of order", "verify");
    assertThatThrownBy(() -> shifted.withSentinel().withArray(SuffixArray.of(array)))
        .hasMessageContainingAll("5000 entries for 5001 rows", "verify");
  }

  @Test
  void anEntryOutOfRangeIsAnErrorWhereverItIsRead() {
    byte[] text = randomDna(5_000);
    Suffixes scan = Suffixes.of(Text.of(text));
    for (long wrong : new long[] {5_000, -1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      long[] array = scan.select(Ranks.all()).positions();
      array[2_500] = wrong;
      Suffixes indexed = scan.withArray(SuffixArray.of(array));
      for (Runnable query :
          List.<Runnable>of(
              () -> indexed.count(Text.of("C")),
              () -> indexed.findEach(substrings(text, 3)),
              () -> indexed.select(Ranks.all()))) {
        assertThatThrownBy(query::run)
            .isInstanceOf(SuffixArrayException.class)
            .hasMessageContainingAll("row 2500 holds", "verify");
      }
    }
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A pattern need not have random access.
  void aListHasFindAndABwt() {
    Seeds.forEach(
        100,
        random -> {
          Case given = new Case(random);
          if (given.sample.isCollection()) {
            return;
          }
          List<Long> list =
              LongStream.range(0, given.sample.length()).map(given.sample::value).boxed().toList();
          Suffixes plain = Suffixes.of(list, Comparator.<Long>naturalOrder());
          Suffixes suffixes = given.sentinel ? plain.withSentinel() : plain;
          for (int[] pattern : given.patterns) {
            List<Long> symbols = Arrays.stream(pattern).mapToObj(Integer::toUnsignedLong).toList();
            assertThat(suffixes.find(new LinkedList<>(symbols))).isEqualTo(given.range(pattern));
          }
          assertThat(suffixes.select(Ranks.all()).bwtSymbols(list))
              .isEqualTo(
                  Arrays.stream(given.order)
                      .map(
                          position ->
                              given.sample.value(Math.floorMod(position - 1, given.order.length)))
                      .mapToObj(symbol -> symbol < 0 ? null : symbol)
                      .toList());
        });
  }

  private static byte[] randomDna(int length) {
    SplittableRandom random = new SplittableRandom(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    return text;
  }

  private static Text substrings(byte[] text, int count) {
    return Text.ofDocuments(
        IntStream.range(0, count)
            .mapToObj(i -> Arrays.copyOfRange(text, i, i + 1 + i % 9))
            .toArray(byte[][]::new));
  }
}
