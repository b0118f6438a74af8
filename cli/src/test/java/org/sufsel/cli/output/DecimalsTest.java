package org.sufsel.cli.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void agreesWithTheJdkAroundEveryPowerOfTwoAndTen() {
    for (int base : new int[] {2, 10}) {
      for (long power = 1; power <= Long.MAX_VALUE / base; power *= base) {
        check(power - 1);
        check(power * base - 1);
        check(power * base);
      }
    }
    check(Long.MAX_VALUE);
  }

  private static void check(long value) {
    byte[] digits = new byte[22];
    int end = Decimals.put(value, digits, 3);
    assertThat(new String(digits, 3, end - 3, US_ASCII)).isEqualTo(Long.toString(value));
  }
}
