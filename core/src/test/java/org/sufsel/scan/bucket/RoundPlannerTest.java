package org.sufsel.scan.bucket;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sufsel.job.Job;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.testing.Jobs;
import org.sufsel.text.Symbols;

class RoundPlannerTest {
  @Test
  void aRoundTakesTheMemoryWhereThatHoldsMoreThanTheDisk() {
    try (Job job = Jobs.of(2, 4 << 20)) {
      Symbols text = new Symbols(MemorySegment.ofArray(new byte[1 << 20]), 1, null);
      RoundPlanner rounds =
          new RoundPlanner(
              new ScanContext(job, text, Tuning.DEFAULT), text.length(), () -> 1 << 20);
      List<Slice> slices =
          IntStream.range(0, 64).mapToObj(i -> new Slice(i, i + 1, 1 << 14)).toList();
      try (SliceStore store = rounds.next(slices)) {
        long bytes = store.slices().stream().mapToLong(Slice::size).sum() * Long.BYTES;
        assertThat(bytes)
            .as("over the free disk, within the budget")
            .isBetween((1L << 20) + 1, 4L << 20);
        assertThat(job.workspace().scratchBytes()).isZero();
      }
    }
  }
}
