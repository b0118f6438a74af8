package org.sufsel.formats.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class ExtentTest {
  @Test
  void joinedExtentsHaveTheChecksumOfAllTheirBytes() {
    SplittableRandom random = new SplittableRandom(1);
    byte[] bytes = new byte[100_000];
    random.nextBytes(bytes);
    for (int trial = 0; trial < 200; trial++) {
      int end = random.nextInt(bytes.length) >> random.nextInt(16);
      int cut = random.nextInt(end + 1);
      assertThat(extent(bytes, 0, cut).join(extent(bytes, cut, end)))
          .isEqualTo(extent(bytes, 0, end));
    }
  }

  @Test
  void onlyNeighboursThatFitTogetherCanJoin() {
    assertThat(new Extent(3, 4, 0).canJoin(new Extent(7, 1, 0))).isTrue();
    assertThat(new Extent(3, 4, 0).canJoin(new Extent(8, 1, 0))).isFalse();
    assertThat(new Extent(3, 4, 0).canJoin(new Extent(7, Integer.MAX_VALUE, 0))).isFalse();
  }

  private static Extent extent(byte[] bytes, int from, int to) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, to - from);
    return new Extent(from, to - from, crc.getValue());
  }
}
