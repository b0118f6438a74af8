package org.sufsel.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.job.Job;
import org.sufsel.job.Reporter;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.rows.Columns;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.text.Symbols;

class PlannerTest {
  private static final int LENGTH = 1 << 23;

  private final Symbols text = new Symbols(MemorySegment.ofArray(new byte[LENGTH]), 1, null);

  @TempDir Path scratch;

  @Test
  void aWindowBeforeScatteredRanksDoesNotHideThem() {
    Planner alone = plan(new RankSetBuilder().addStride(0, LENGTH, 2000));
    Planner both = plan(new RankSetBuilder().addRange(0, 10_000).addStride(0, LENGTH, 2000));
    assertThat(both.bucketCount()).isGreaterThanOrEqualTo(alone.bucketCount());
  }

  @Test
  void oneRankBeforeARangeDoesNotScatterIt() {
    Planner alone = plan(new RankSetBuilder().addRange(1000, LENGTH / 8));
    Planner both = plan(new RankSetBuilder().add(0).addRange(1000, LENGTH / 8));
    assertThat(both.prefersFullSort()).isEqualTo(alone.prefersFullSort()).isFalse();
  }

  private Planner plan(RankSetBuilder ranks) {
    try (Job job = new Job(1, new Workspace(1 << 30, scratch), Reporter.SILENT)) {
      return new Planner(new ScanContext(job, text, Tuning.DEFAULT), ranks.build(), Columns.NONE);
    }
  }
}
