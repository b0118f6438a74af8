package org.sufsel.scan.lce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.job.Job;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class LceOracleTest {
  @Test
  void anIndexThatWasBuiltIsKeptForSorting() {
    try (Job job = Jobs.ample()) {
      ScanContext scan =
          new ScanContext(job, Sample.of("ab".repeat(5000)).symbols(), Tuning.DEFAULT);
      assertThat(scan.forSorting(10_000).oracle().tau()).isLessThan(scan.oracle().tau());
      scan.oracle().charge(Long.MAX_VALUE);
      LceOracle sorting = scan.forSorting(10_000).oracle();
      sorting.charge(Long.MAX_VALUE / 2);
      assertEquals(9998, sorting.comparator().commonPrefix(0, 2));
      assertEquals(1, job.counter("repeat-indexes"));
    }
  }

  @Test
  void aDenserIndexIsPutOffLonger() {
    Tuning tuning = Tuning.DEFAULT;
    assertEquals(3 * tuning.readFactor(), tuning.readFactor(tuning.tau() / 3));
  }

  /** Neighbouring rows have the longest matches, and rows far apart the widest range minima. */
  @ParameterizedTest(name = "with index: {0}")
  @ValueSource(booleans = {false, true})
  void commonPrefixesEqualBruteForce(boolean indexed) {
    Seeds.forEach(
        100,
        random -> {
          Sample sample = Sample.random(random, random.nextInt(25) == 0 ? 40_000 : 2000);
          long[] order = sample.suffixArray(false);
          try (Job job = Jobs.of(2, 1 << 30, random.nextLong())) {
            LceOracle oracle =
                new LceOracle(
                    job, sample.symbols(), 3 * random.nextInt(4, 30), indexed ? 0 : 1 << 30);
            oracle.charge(indexed ? 1 : 0);
            assertEquals(indexed ? 1 : 0, job.counter("repeat-indexes"));
            SuffixComparator comparator = oracle.comparator();
            for (int query = 0; query < order.length; query++) {
              int rank = random.nextInt(order.length);
              long a = order[rank];
              long b =
                  order[Math.min(order.length - 1, rank + random.nextInt(2 << random.nextInt(10)))];
              long expected = a == b ? sample.symbols().end(a) - a : sample.commonPrefix(a, b);
              assertEquals(expected, comparator.commonPrefix(a, b), sample::toString);
            }
          }
        });
  }
}
