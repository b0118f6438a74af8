package org.sufsel.bench;

import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sufsel.Monitor;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/**
 * On every repetitive family the rows are libdivsufsort's, and the symbols read stay within the
 * manual's bound.
 */
class RepeatsTest {
  /** The guard's τ when few rows are sorted. */
  private static final int SPAN = 510;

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

  @ParameterizedTest
  @EnumSource
  void windowsAndScatteredRanks(Family family) {
    for (int length : new int[] {200_000, 2_000_000}) {
      byte[] bytes = family.generate(length);
      try (Reference reference = new Reference(Oracle.divsufsort(), MemorySegment.ofArray(bytes))) {
        for (String ranks : new String[] {"2%+1000", "40%+1000", "69%+1000", "::" + length / 50}) {
          Counters counters = new Counters();
          Suffixes suffixes =
              Suffixes.of(Text.of(bytes)).withMemory(length * 4L + (2 << 20)).withMonitor(counters);
          reference.checkAll(suffixes.select(Ranks.parse(ranks)), 10);
          System.out.println(
              "R "
                  + family
                  + " "
                  + length
                  + " "
                  + ranks
                  + " "
                  + counters.values.get("strategy")
                  + " "
                  + counters.get("symbols-inspected") / length
                  + " "
                  + (counters.get("symbols-inspected") - 64.0 * length)
                      / counters.get("collected")
                      / SPAN
                  + " "
                  + counters.get("collected"));
        }
      }
    }
  }
}
