package org.sufsel.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PartitionsTest {
  @Test
  void coresAreCountedOnceTheExecutorsHaveRegistered() {
    AtomicInteger executors = new AtomicInteger();
    int cores =
        Partitions.settled(
            () -> Math.max(2, 8 * executors.get()), executors::incrementAndGet, 20, Long.MAX_VALUE);
    assertThat(cores).isEqualTo(24);
  }

  @Test
  void anApplicationThatHasRunForAWhileDoesNotWait() {
    assertThat(Partitions.settled(() -> 2, () -> 0, 20, 0)).isEqualTo(2);
  }
}
