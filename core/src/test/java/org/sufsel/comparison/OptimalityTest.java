package org.sufsel.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.MultiSelection;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.testing.Jobs;

/** Counts comparisons and steps against B + N. */
class OptimalityTest {
  private long comparisons;

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"STAIRS", "CHAIN"})
  void comparisonsAndStepsAreLinearInTheBound(Family family) {
    Map<String, Double> small = stepsPerUnit(family, 1 << 12);
    for (int length : new int[] {1 << 16, 1 << 18}) {
      // A logarithmic factor would add 50% by 2^18. The luck of the ranks adds up to 27%.
      stepsPerUnit(family, length)
          .forEach(
              (ranks, steps) ->
                  assertThat(steps)
                      .as("steps per unit for %s of %d", ranks, length)
                      .isLessThan(1.4 * small.get(ranks)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1 << 10, 1 << 13, 1 << 16})
  void anAdversaryCostsAConstantFactor(int length) {
    List<Integer> items = IntStream.range(0, length).boxed().toList();
    rankSets(length)
        .forEach(
            (name, ranks) -> {
              Adversary ofSuffixes = new Adversary(length);
              long[] positions = Suffixes.of(items, ofSuffixes).select(Ranks.of(ranks)).positions();
              Adversary ofElements = new Adversary(length);
              List<Integer> elements = MultiSelection.elements(items, ofElements, Ranks.of(ranks));

              double limit = 3 * bound(ranks, length);
              assertThat((double) ofSuffixes.calls).as(name).isLessThan(limit);
              assertThat((double) ofElements.calls).as(name).isLessThan(limit);
              assertThat(ofSuffixes.ranksOf(Arrays.stream(positions))).isEqualTo(ranks);
              assertThat(ofElements.ranksOf(elements.stream().mapToLong(i -> i))).isEqualTo(ranks);
            });
  }

  /** Selects each set of ranks, checks the comparisons, and returns the steps per unit of B + N. */
  private Map<String, Double> stepsPerUnit(Family family, int length) {
    int[] text = family.text(length);
    Order counting =
        (a, b) -> {
          comparisons++;
          return Integer.compare(text[a], text[b]);
        };
    Map<String, Double> steps = new LinkedHashMap<>();
    rankSets(length)
        .forEach(
            (name, ranks) -> {
              comparisons = 0;
              try (Job job = Jobs.ample()) {
                WorkCounter counter = new WorkCounter(job);
                WantedRanks wanted = new WantedRanks(RankSet.of(ranks), 1, length + 1, counter);
                Answer answer = new Answer(length + 1, wanted, false, counter);
                new SuffixSelector(length, counting, wanted, answer, new IntStack(), counter)
                    .select();
                steps.put(name, counter.steps() / bound(ranks, length));
              }
              assertThat(comparisons / bound(ranks, length))
                  .as("comparisons per unit for %s of %d", name, length)
                  .isLessThanOrEqualTo(3);
            });
    return steps;
  }

  private static Map<String, long[]> rankSets(int n) {
    Map<String, long[]> sets = new LinkedHashMap<>();
    sets.put("the median", new long[] {n / 2});
    Map.of("64", 64, "sqrt N", (int) Math.sqrt(n), "N / log N", (int) (n / log2(n)))
        .forEach(
            (name, k) -> {
              sets.put(name + " in a row", LongStream.range((n - k) / 2, (n + k) / 2).toArray());
              sets.put(
                  name + " spaced",
                  LongStream.rangeClosed(1, k).map(j -> j * n / (k + 1)).toArray());
            });
    sets.put("all", LongStream.range(0, n).toArray());
    return sets;
  }

  private static double bound(long[] ranks, int n) {
    double bound = n * log2(n) + n;
    for (int j = 0; j <= ranks.length; j++) {
      double gap = (double) ((j < ranks.length ? ranks[j] : n) - (j > 0 ? ranks[j - 1] : -1));
      bound -= gap * log2(gap);
    }
    return bound;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /**
   * McIlroy's adversary for quicksort. Items are "gas", above all others, until two of them meet.
   * Then the one that looks like a pivot freezes, at the lowest value still free.
   */
  private static final class Adversary implements Comparator<Integer> {
    private static final int GAS = Integer.MAX_VALUE;

    private final int[] values;
    private int frozen;
    private int suspect;
    private long calls;

    Adversary(int length) {
      values = new int[length];
      Arrays.fill(values, GAS);
    }

    @Override
    public int compare(Integer a, Integer b) {
      calls++;
      if (values[a] == GAS && values[b] == GAS) {
        values[a == suspect ? a : b] = frozen++;
      }
      if (values[a] == GAS || values[b] == GAS) {
        suspect = values[a] == GAS ? a : b;
      }
      return Integer.compare(values[a], values[b]);
    }

    /** Values are handed out in ascending order, so a frozen item's value is its rank. */
    long[] ranksOf(LongStream items) {
      return items.map(item -> Math.min(frozen, values[(int) item])).toArray();
    }
  }
}
