package org.sufsel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sufsel.Monitor;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/**
 * On every repetitive family the rows are libdivsufsort's, and the symbols read stay within the
 * manual's bound. That bound is an expectation, so the counts are taken at the build's fixed seed
 * and on one thread, where they are the same in every run.
 */
class RepeatsTest {
  /** Symbols read per symbol of text. */
  private static final int WINDOW_BOUND = 256;

  private static final int SCATTERED_BOUND = 2000;

  private static final class Counters implements Monitor {
    private final Map<String, String> values = new HashMap<>();

    @Override
    public void progress(String phase, long done, long total) {}

    @Override
    public void statistic(String name, String value) {
      values.put(name, value);
    }

    long get(String name) {
      return Long.parseLong(values.get(name));
    }
  }

  @Test
  void scatteredRanksOfARepetitiveTextGoToAFullSortThatFits() {
    Counters counters = new Counters();
    Suffixes.of(Text.of(Family.FIBONACCI.generate(4_000_000)))
        .withThreads(2)
        .withMonitor(counters)
        .select(Ranks.quantiles(2000));
    assertThat(counters.values).containsEntry("strategy", "full-sort");
  }

  @ParameterizedTest
  @EnumSource
  void windowsAndScatteredRanks(Family family) {
    for (int length : new int[] {200_000, 2_000_000}) {
      byte[] bytes = family.generate(length);
      try (Reference reference = new Reference(Oracle.divsufsort(), MemorySegment.ofArray(bytes))) {
        for (String ranks : new String[] {"2%+1000", "40%+1000", "69%+1000", "::" + length / 50}) {
          Counters counters = new Counters();
          Suffixes suffixes =
              Suffixes.of(Text.of(bytes))
                  .withThreads(1)
                  .withMemory(length * 4L + (2 << 20))
                  .withMonitor(counters);
          reference.checkAll(suffixes.select(Ranks.parse(ranks)), 10);
          long bound = ranks.endsWith("+1000") ? WINDOW_BOUND : SCATTERED_BOUND;
          assertThat(counters.get("symbols-inspected") / length)
              .as("%s of %d", ranks, length)
              .isLessThan(bound);
        }
      }
    }
  }
}
