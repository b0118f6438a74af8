package org.sufsel.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sufsel.job.Job;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

class RangeMinimaTest {
  @Test
  void rangeMinimaEqualAPlainLoop() {
    Seeds.forEach(
        20,
        random -> {
          long[] values = random.longs(random.nextInt(1, 20_000), 0, 1L << 40).toArray();
          try (Job job = Jobs.ample()) {
            OffHeapArray numbers = job.workspace().longs(values.length);
            for (int i = 0; i < values.length; i++) {
              numbers.set(i, values[i]);
            }
            RangeMinima minima = new RangeMinima(numbers, Long.MAX_VALUE, job.workspace());
            for (int query = 0; query < 200; query++) {
              int from = random.nextInt(values.length);
              int to = random.nextInt(from, values.length) + 1;
              assertEquals(
                  Arrays.stream(values, from, to).min().orElseThrow(), minima.min(from, to));
            }
          }
        });
  }
}
