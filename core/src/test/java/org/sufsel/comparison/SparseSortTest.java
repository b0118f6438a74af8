package org.sufsel.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sufsel.Monitor;
import org.sufsel.Positions;
import org.sufsel.Suffixes;

/** The paper's bounds for suffixes that are chosen by position, in calls of the comparator. */
class SparseSortTest {
  private static final int N = 1 << 16;

  static Stream<Named<List<Integer>>> texts() {
    StringBuilder fibonacci = new StringBuilder("ab");
    for (int previous = 1; fibonacci.length() < N; previous = fibonacci.length() - previous) {
      fibonacci.append(fibonacci, 0, previous);
    }
    return Stream.of(
        Named.of("distinct", new SplittableRandom(1).ints(N).boxed().toList()),
        Named.of("binary", new SplittableRandom(2).ints(N, 0, 2).boxed().toList()),
        Named.of("constant", IntStream.range(0, N).mapToObj(_ -> 0).toList()),
        Named.of("periodic", IntStream.range(0, N).mapToObj(i -> i % 7).toList()),
        Named.of("fibonacci", fibonacci.chars().limit(N).boxed().toList()));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void aSegmentTakesKLogKPlusN(List<Integer> text) {
    for (int k = 4; k <= N / 2; k *= 8) {
      Positions segment = Positions.range(100, 100 + k);
      assertThat(comparisons(text, suffixes -> suffixes.sort(segment)))
          .isLessThan(Math.round(3 * (k * log2(k) + N)));
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void everyQthPositionTakesNLogNOverQPlusN(List<Integer> text) {
    for (int q = 3; q < N; q *= 11) {
      Positions stride = Positions.stride(1, N, q);
      assertThat(comparisons(text, suffixes -> suffixes.sort(stride)))
          .isLessThan(Math.round(2 * (N * log2((double) N / q) + N)));
    }
  }

  /** Counts them, and checks that the statistics tell the same. */
  private static long comparisons(List<Integer> text, Consumer<Suffixes> call) {
    AtomicLong calls = new AtomicLong();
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
    call.accept(
        Suffixes.<Integer>of(
                text,
                (a, b) -> {
                  calls.incrementAndGet();
                  return a.compareTo(b);
                })
            .withMonitor(monitor));
    assertThat(statistics).containsEntry("comparisons", calls.toString());
    return calls.get();
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
