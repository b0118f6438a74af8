package org.sufsel.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sufsel.Profiler;
import org.sufsel.Suffixes;
import org.sufsel.SymbolWidth;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class EstimatorsTest {
  private static final int ROWS = 2_000_003;

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({"0.5, 1", "0.3, 5000", "0.001, 1", "0.002, 300", "0.998, 300", "0, 1", "1, 1"})
  void intervalsHoldTheTruthHoweverHitsCluster(double share, int cluster) {
    var random = new SplittableRandom(cluster);
    int[] hitsBefore = new int[ROWS + 1];
    boolean hit = false;
    for (int row = 0; row < ROWS; row++) {
      hit = row % cluster == 0 ? random.nextDouble() < share : hit;
      hitsBefore[row + 1] = hitsBefore[row] + (hit ? 1 : 0);
    }
    double truth = (double) hitsBefore[ROWS] / ROWS;
    int held = 0;
    for (int seed = 0; seed < 400; seed++) {
      WindowSample sample = WindowSample.sample(ROWS, 500, seed);
      ProportionEstimator proportion = new ProportionEstimator();
      for (int window = 0; window < sample.windows(); window++) {
        int from = (int) sample.from(window);
        int to = (int) sample.to(window);
        long weight = sample.weight(window);
        proportion.add(window, weight * (to - from), weight * (hitsBefore[to] - hitsBefore[from]));
      }
      ConfidenceInterval interval = proportion.interval(sample);
      assertThat(interval.high() - interval.low()).isBetween(0.001, 0.1);
      held += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
    }
    assertThat(held).isGreaterThan(360);
  }

  @Test
  void countedEntropiesEqualThoseOfTheRows() {
    Seeds.forEach(
        30,
        random -> {
          Sample sample = Sample.random(random, 20_000);
          Suffixes suffixes = Suffixes.of(sample.text());
          if (!sample.isCollection() && random.nextBoolean()) {
            suffixes = suffixes.withSentinel();
          }
          if (sample.length() > 0) {
            checkCounted(sample, suffixes, 3);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"256, 3", "257, 2", "4119, 2", "4120, 1"})
  void largeAlphabetsHaveFewerOrders(int alphabet, int orders) {
    var random = new SplittableRandom(alphabet);
    long[] values =
        IntStream.range(0, 3 * alphabet)
            .mapToLong(i -> 1_000_003L * (i < alphabet ? i : random.nextInt(alphabet)))
            .toArray();
    Sample sample = new Sample(values, SymbolWidth.U32, false);
    checkCounted(sample, Suffixes.of(sample.text()), orders);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4", "1, 26", "1, 256", "2, 1024", "4, 64"})
  void randomSymbolsCostAboutTheirEntropy(int width, int alphabet) {
    var random = new SplittableRandom(alphabet);
    AdaptiveCoder coder = new AdaptiveCoder(width);
    double bits =
        random.longs(100_000, 0, alphabet).mapToDouble(coder::code).average().orElseThrow();
    double entropy = Math.log(alphabet) / Math.log(2);
    assertThat(bits).isBetween(entropy - 0.01, 1.06 * entropy + 0.01);
  }

  private void checkCounted(Sample sample, Suffixes suffixes, int orders) {
    List<Double> expected = Profiler.of(suffixes).profile().entropies();
    try (Job job = new Job(2, new Workspace(1 << 27, scratch), Reporter.SILENT)) {
      List<Double> counted = NgramTable.entropies(job, sample.symbols(), suffixes.rowCount());
      assertThat(counted).hasSize(orders);
      for (int order = 0; order < orders; order++) {
        assertThat(counted.get(order)).isCloseTo(expected.get(order), within(1e-9));
      }
    }
  }
}
