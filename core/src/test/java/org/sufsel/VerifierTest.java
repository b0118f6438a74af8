package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class VerifierTest {
  /** A sample's true arrays, for a test to damage. */
  private static final class Truth {
    final Suffixes suffixes;
    final long[] positions;
    final long[] lcps;
    final long[] bwt;

    Truth(Sample sample, boolean sentinel) {
      Suffixes plain = Suffixes.of(sample.text());
      suffixes = sentinel ? plain.withSentinel() : plain;
      positions = sample.suffixArray(sentinel);
      lcps = new long[positions.length];
      Arrays.setAll(lcps, i -> i == 0 ? 0 : sample.commonPrefix(positions[i - 1], positions[i]));
      bwt =
          LongStream.of(positions)
              .map(position -> sample.value(Math.floorMod(position - 1, positions.length)))
              .toArray();
    }

    static Truth random(SplittableRandom random) {
      Sample sample = Sample.random(random, random.nextInt(10) == 0 ? 20_000 : 300);
      return new Truth(sample, !sample.isCollection() && random.nextBoolean());
    }

    Optional<Fault> check(int threads, long memory) {
      return Verifier.of(suffixes.withThreads(threads).withMemory(memory), i -> positions[(int) i])
          .withLcp(i -> lcps[(int) i])
          .withBwt(i -> bwt[(int) i], Text.TERMINATOR)
          .check();
    }

    Optional<Fault> check() {
      return check(3, 1 << 26);
    }

    void swap(int a, int b) {
      long position = positions[a];
      positions[a] = positions[b];
      positions[b] = position;
    }
  }

  @Test
  void acceptsTrueArraysWithAnyResources() {
    Seeds.forEach(
        200,
        random -> {
          long memory = random.nextInt(8) == 0 ? 0 : 1 << 26;
          assertThat(Truth.random(random).check(random.nextInt(1, 4), memory)).isEmpty();
        });
  }

  @Test
  void findsAnyDamageInTheArrayThatHasIt() {
    Seeds.forEach(
        400,
        random -> {
          Truth truth = Truth.random(random);
          int rows = truth.positions.length;
          if (rows < 2) {
            return;
          }
          int row = random.nextInt(rows);
          int other = (row + (random.nextBoolean() ? 1 : random.nextInt(1, rows))) % rows;
          int damage = random.nextInt(5);
          switch (damage) {
            case 0 -> truth.swap(row, other);
            case 1 -> truth.positions[row] = truth.positions[other];
            case 2 -> truth.positions[row] = random.nextBoolean() ? rows : -1;
            case 3 -> truth.lcps[row] += random.nextBoolean() ? 1 : -1;
            default -> truth.bwt[row] ^= 1;
          }
          Fault fault = truth.check().orElseThrow();
          assertThat(truth.check(1, 1 << 26)).contains(fault);
          if (damage < 3) {
            assertThat(fault.array()).isEqualTo(Fault.Array.SA);
          } else {
            assertThat(fault.array()).isEqualTo(damage == 3 ? Fault.Array.LCP : Fault.Array.BWT);
            assertThat(fault.row()).isEqualTo(row);
          }
        });
  }

  @Test
  void acceptsExactlyOneOfAllArraysOfAShortText() {
    for (String text : new String[] {"aaaa", "abab", "baab", "bbba"}) {
      Sample sample = Sample.of(text);
      Suffixes suffixes = Suffixes.of(sample.text());
      assertThat(
              IntStream.range(0, 256)
                  .mapToObj(n -> new long[] {n & 3, n >> 2 & 3, n >> 4 & 3, n >> 6})
                  .filter(array -> Verifier.of(suffixes, i -> array[(int) i]).check().isEmpty()))
          .containsExactly(sample.suffixArray(false));
    }
  }

  @Test
  void namesTwoRowsThatAreSwappedDeepInsideALongRepeat() {
    StringBuilder half = new StringBuilder();
    new SplittableRandom(1).ints(10_000, 'a', 'e').forEach(half::appendCodePoint);
    Truth truth = new Truth(Sample.of(half.toString().repeat(2)), false);
    int row = IntStream.range(0, 20_000).filter(i -> truth.lcps[i] == 5000).findAny().orElseThrow();
    truth.swap(row - 1, row);
    Fault fault = truth.check().orElseThrow();
    assertThat(fault.row()).isEqualTo(row);
    assertThat(fault.reason()).contains("sorts before that of row " + (row - 1));
  }
}
