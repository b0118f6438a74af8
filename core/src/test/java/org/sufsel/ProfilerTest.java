package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class ProfilerTest {
  /** Just too many rows to be read whole. */
  private static final int LARGE = 1_100_000;

  @Test
  void everyKindOfIndexHasASize() {
    assertThat(Profiler.of(Suffixes.of(Text.of("banana"))).profile().indexSizes())
        .extracting(Profile.IndexSize::kind)
        .containsExactly(Profile.IndexKind.values());
  }

  @Test
  void smallTextsEqualBruteForce() {
    Seeds.forEach(
        120,
        random -> {
          Sample sample = Sample.random(random, 300);
          if (sample.length() > 0) {
            checkExact(sample, !sample.isCollection() && random.nextBoolean(), random);
          }
        });
  }

  @Test
  void chosenRanksAreAStringOfTheirOwn() {
    Seeds.forEach(
        60,
        random -> {
          Sample sample = Sample.random(random, 300);
          long[] sorted = sample.suffixArray(false);
          long[] ranks =
              LongStream.range(0, sorted.length).filter(_ -> random.nextBoolean()).toArray();
          if (ranks.length > 0) {
            Profile profile = Profiler.of(Suffixes.of(sample.text())).profile(Ranks.of(ranks));
            long[] positions = Arrays.stream(ranks).map(rank -> sorted[(int) rank]).toArray();
            checkBwt(profile, sample, positions, sample.length());
            assertThat(profile.repeatShares()).isEmpty();
            assertThat(profile.delta()).isEmpty();
          }
        });
  }

  @Test
  void aSampleAgreesWithAllRowsAndDependsOnlyOnItsSeed() {
    var random = new SplittableRandom(1);
    byte[][] documents = new byte[LARGE / 100][];
    Arrays.setAll(
        documents,
        i -> i > 0 && i % 5 == 0 ? documents[random.nextInt(i)] : letters(random, 100, 1 + i % 7));
    Suffixes suffixes = Suffixes.of(Text.ofDocuments(documents));
    Profile exact = Profiler.of(suffixes).withAllRows().profile();
    Profile sampled = Profiler.of(suffixes).withSamples(400).profile();

    assertThat(sampled.samples()).isEqualTo(400);
    checkNear(sampled.runsPerSymbol(), exact.runsPerSymbol());
    exact.repeatShares().forEach((l, share) -> checkNear(sampled.repeatShares().get(l), share));
    exact.distinctShares().forEach((l, share) -> checkNear(sampled.distinctShares().get(l), share));
    assertThat(exact.duplicateShares()).containsOnlyKeys(50L, 100L);
    exact.duplicateShares().forEach((l, s) -> checkNear(sampled.duplicateShares().get(l), s));
    assertThat(sampled.bitsPerSymbol().value())
        .isCloseTo(exact.bitsPerSymbol().value(), within(.15));
    assertThat(sampled.distinctShares().get(4096L).supported()).isFalse();

    Map<String, String> statistics = new HashMap<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(String phase, long done, long total) {}

          @Override
          public void statistic(String name, String value) {
            statistics.put(name, value);
          }
        };
    Profiler cramped =
        Profiler.of(suffixes.withThreads(1).withMemory(10 << 20).withMonitor(monitor))
            .withSamples(400);
    assertThat(cramped.profile()).usingRecursiveComparison().isEqualTo(sampled);
    assertThat(Long.parseLong(statistics.get("peak-memory-bytes"))).isLessThanOrEqualTo(10 << 20);
    for (int order = 0; order <= 2; order++) {
      assertThat(sampled.entropies().get(order))
          .isCloseTo(exact.entropies().get(order), within(1e-9));
    }
    assertThat(cramped.withSeed(1).profile().runsPerSymbol()).isNotEqualTo(sampled.runsPerSymbol());
  }

  @Test
  void findsAPlantedNoticeAndTheDuplicatedPart() {
    var random = new SplittableRandom(2);
    byte[] notice = letters(random, 2000, 26);
    byte[][] documents = new byte[1000][];
    Arrays.setAll(documents, i -> i < 900 ? letters(random, 3000, 26) : documents[i - 100]);
    for (int i = 0; i < 10; i++) {
      System.arraycopy(notice, 0, documents[70 * i], 90 * i, notice.length);
    }
    Text text = Text.ofDocuments(documents);
    Profile profile =
        Profiler.of(Suffixes.of(text)).withParts(0, text.documentStart(800)).profile();

    assertThat(profile.isExact()).isFalse();
    Profile.Repeat top = profile.topRepeats().getFirst();
    assertThat(top.count()).isEqualTo(10);
    assertThat(top.length()).isEqualTo(2000);
    assertThat(top.positions()).allMatch(position -> text.documentAt(position) % 70 == 0);
    assertThat(profile.partRepeatShares().get(0).get(64L).high()).isLessThan(0.02);
    assertThat(profile.partRepeatShares().get(1).get(64L).low()).isGreaterThan(0.96);
    assertThat(profile.bitsPerSymbol().value()).isBetween(4.0, 4.8);
  }

  @Test
  void aDoubledTextIsOneRepeat() {
    byte[] text = letters(new SplittableRandom(3), LARGE, 4);
    System.arraycopy(text, 0, text, LARGE / 2, LARGE / 2);
    Profile profile = Profiler.of(Suffixes.of(Text.of(text))).withSamples(100).profile();

    assertThat(profile.repeatShares().get(1024L).value()).isGreaterThan(0.99);
    assertThat(profile.bitsPerSymbol().supported()).isFalse();
    assertThat(profile.topRepeats())
        .singleElement()
        .returns(16384L, Profile.Repeat::length)
        .returns(2L, Profile.Repeat::count)
        .returns(List.of(0L, LARGE / 2L), Profile.Repeat::positions)
        .returns(true, Profile.Repeat::truncated);
  }

  @Test
  void aRunIsListedOnceHoweverItsCopiesEnd() {
    String run = "N".repeat(20_000);
    String tail = "and then the same words follow each run";
    Text text = Text.of("a" + run + tail + "b" + run + tail + "c" + "N".repeat(40) + "d");
    assertThat(Profiler.of(Suffixes.of(text)).profile().topRepeats())
        .filteredOn(repeat -> repeat.count() > 3)
        .extracting(Profile.Repeat::length, Profile.Repeat::count)
        .containsExactly(tuple(16L, 2 * (20_000L - 15) + 40 - 15));
  }

  @Test
  void refusesWhatHasNoProfile() {
    Profiler profiler = Profiler.of(Suffixes.of(Text.of("banana")));
    assertThatIllegalArgumentException().isThrownBy(() -> profiler.withSamples(0));
    assertThatIllegalArgumentException().isThrownBy(() -> profiler.withLengths(8, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> profiler.withParts(3, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> profiler.profile(Ranks.range(9, 12)));
    assertThatIllegalArgumentException().isThrownBy(Profiler.of(Suffixes.of(Text.of("")))::profile);
  }

  private static void checkExact(Sample sample, boolean sentinel, SplittableRandom random) {
    Suffixes suffixes = Suffixes.of(sample.text());
    int cut = random.nextInt(sample.length());
    Profile profile =
        Profiler.of(sentinel ? suffixes.withSentinel() : suffixes)
            .withLengths(1, 3)
            .withParts(cut)
            .profile();
    long[] sorted = sample.suffixArray(sentinel);
    int rows = sorted.length;
    checkBwt(profile, sample, sorted, rows);

    long[] repeated = new long[rows];
    long[] seenBefore = new long[rows];
    for (int a = 0; a < rows; a++) {
      for (int b = 0; b < a; b++) {
        long common = sample.commonPrefix(a, b);
        seenBefore[a] = Math.max(seenBefore[a], common);
        repeated[a] = Math.max(repeated[a], common);
        repeated[b] = Math.max(repeated[b], common);
      }
    }
    long[] distinct = new long[4097];
    for (int position = 0; position < rows; position++) {
      for (int k = 1; sample.value(position + k - 1) >= 0; k++) {
        distinct[k] += k > seenBefore[position] ? 1 : 0;
      }
    }
    profile.repeatShares().forEach((l, share) -> checkIs(share, shareAtLeast(repeated, 0, l)));
    profile.distinctShares().forEach((l, s) -> checkIs(s, distinct[l.intValue()] / (double) rows));
    checkIs(profile.partRepeatShares().getFirst().get(3L), shareAtLeast(repeated, cut, 3));
    assertThat(profile.delta().orElseThrow().value())
        .isEqualTo(
            LongStream.range(1, 4097)
                .mapToDouble(k -> distinct[(int) k] / (double) k)
                .max()
                .orElseThrow());
    for (Profile.Repeat repeat : profile.topRepeats()) {
      List<Long> occurrences =
          LongStream.range(0, rows)
              .filter(at -> matches(sample, at, repeat.positions().getFirst(), repeat.length()))
              .boxed()
              .toList();
      assertThat(occurrences).hasSize((int) repeat.count()).containsAll(repeat.positions());
    }
    assertThat(profile.stretches().getLast().to()).isEqualTo(rows);
  }

  private static boolean matches(Sample sample, long a, long b, long length) {
    return sample.commonPrefix(a, b) >= length;
  }

  private static double shareAtLeast(long[] values, int from, long least) {
    return Arrays.stream(values, from, values.length).filter(value -> value >= least).count()
        / (double) (values.length - from);
  }

  /** Checks the runs and entropies of the rows with these positions. */
  private static void checkBwt(Profile profile, Sample sample, long[] positions, int rows) {
    long[] bwt = Arrays.stream(positions).map(at -> sample.value((at + rows - 1) % rows)).toArray();
    int runs = 1;
    for (int i = 1; i < bwt.length; i++) {
      runs += bwt[i] == bwt[i - 1] ? 0 : 1;
    }
    checkIs(profile.runsPerSymbol(), (double) runs / bwt.length);
    for (int order = 0; order <= 8; order++) {
      Map<List<Long>, List<Long>> contexts = new HashMap<>();
      for (int i = 0; i < bwt.length; i++) {
        List<Long> context =
            LongStream.range(positions[i], positions[i] + order)
                .map(sample::value)
                .takeWhile(value -> value >= 0)
                .boxed()
                .toList();
        if (context.size() == order) {
          contexts.computeIfAbsent(context, _ -> new ArrayList<>()).add(bwt[i]);
        }
      }
      double nats = 0;
      for (List<Long> symbols : contexts.values()) {
        for (Long symbol : symbols) {
          nats += Math.log((double) symbols.size() / Collections.frequency(symbols, symbol));
        }
      }
      assertThat(profile.entropies().get(order))
          .isCloseTo(nats / Math.log(2) / bwt.length, within(1e-9));
    }
  }

  private static void checkIs(Profile.Share share, double expected) {
    assertThat(new double[] {share.low(), share.value(), share.high()}).containsOnly(expected);
  }

  /** Twice the interval, so that one of many proportions does not miss by chance. */
  private static void checkNear(Profile.Share sampled, Profile.Share exact) {
    assertThat(sampled.value()).isCloseTo(exact.value(), within(sampled.high() - sampled.low()));
  }

  private static byte[] letters(SplittableRandom random, int length, int alphabet) {
    byte[] letters = new byte[length];
    for (int i = 0; i < length; i++) {
      letters[i] = (byte) ('a' + random.nextInt(alphabet));
    }
    return letters;
  }
}
