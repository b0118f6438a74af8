package org.sufsel.cli.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryCapTest {
  @ParameterizedTest
  @CsvSource({
    "96M, 100663296",
    "4G, 4294967296",
    "5g, 5368709120",
    "1.5GiB, 1610612736",
    "131072KB, 134217728",
    "100000001, 100000001"
  })
  void parsesExactly(String text, long bytes) {
    assertThat(MemoryCap.parse(text).bytes()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, (100 << 20) + 1, 30L << 30})
  void theCapThatIsAdvisedHoldsTheBudget(long budget) {
    String advice = MemoryCap.toHold(budget).toString();
    assertThat(MemoryCap.parse(advice).budget()).isGreaterThanOrEqualTo(budget);
  }

  /** A genome's build under 2G took 78M beyond its budget. */
  @ParameterizedTest
  @CsvSource({"72M, 8", "256M, 192", "768M, 688", "2G, 1928"})
  void aLargeCapSetsMoreAside(String text, long megabytes) {
    MemoryCap cap = MemoryCap.parse(text);
    assertThat(cap.budget()).isEqualTo(megabytes << 20);
    assertThat(MemoryCap.toHold(cap.budget()).bytes()).isBetween(cap.bytes() - 1, cap.bytes());
  }
}
