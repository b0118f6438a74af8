package org.sufsel.scan.bucket;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sufsel.job.Job;
import org.sufsel.scan.pass.Scan;
import org.sufsel.scan.pass.Tuning;
import org.sufsel.testing.Jobs;
import org.sufsel.text.Symbols;

class RoundsTest {
  @Test
  void aRoundTakesTheMemoryWhereThatHoldsMoreThanTheDisk() {
    try (Job job = Jobs.of(2, 4 << 20)) {
      Symbols text = new Symbols(MemorySegment.ofArray(new byte[1 << 20]), 1, null);
      Rounds rounds = new Rounds(new Scan(job, text, Tuning.DEFAULT), text.length(), () -> 1 << 20);
      List<Slice> slices =
          IntStream.range(0, 64).mapToObj(i -> new Slice(i, i + 1, 1 << 14)).toList();
      try (Spill spill = rounds.next(slices)) {
        assertThat(spill.slices()).hasSize(16);
        assertThat(job.workspace().scratchBytes()).isZero();
      }
    }
  }
}
