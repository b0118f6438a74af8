package org.sufsel.scan.bracket;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sufsel.scan.pass.ByteKernel;
import org.sufsel.testing.Seeds;

class KernelTest {
  private static final byte[] EDGES = {
    0, 1, 0x7e, 0x7f, (byte) 0x80, (byte) 0x81, (byte) 0xfe, (byte) 0xff
  };

  static List<ByteKernel> kernels() {
    return List.of(new WordKernel(), Kernels.vector().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void equalsComparingByteByByte(ByteKernel kernel) {
    Seeds.forEach(
        3000,
        random -> {
          int words = random.nextInt(6);
          int offset = random.nextInt(64);
          byte[] block = new byte[64 * words + offset + 1];
          random.nextBytes(block);
          for (int i = 0; i < block.length; i += random.nextInt(1, 3)) {
            block[i] = EDGES[random.nextInt(EDGES.length)];
          }
          byte value = block[random.nextInt(block.length)];
          long[] tied = random.longs(words + 1).map(word -> word % 5 == 0 ? 0 : word).toArray();
          long[] less = random.longs(words + 1).toArray();

          long[] expectedTied = tied.clone();
          long[] expectedLess = less.clone();
          for (int bit = 0; bit < 64 * words; bit++) {
            int order = Byte.compareUnsigned(block[bit + offset], value);
            expectedLess[bit / 64] |= order < 0 ? tied[bit / 64] & (1L << bit) : 0;
            expectedTied[bit / 64] &= order == 0 ? -1 : ~(1L << bit);
          }

          int remaining = kernel.narrow(block, offset, value, tied, less, words);
          assertArrayEquals(expectedTied, tied);
          assertArrayEquals(expectedLess, less);
          assertEquals(Arrays.stream(tied, 0, words).map(Long::bitCount).sum(), remaining);
        });
  }
}
