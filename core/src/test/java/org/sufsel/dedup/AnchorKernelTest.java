package org.sufsel.dedup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Seeds;

class AnchorKernelTest {
  @Test
  void bothKernelsElectTheLeftmostPositionOfHighestRank() {
    Seeds.forEach(
        80,
        random -> {
          int length = random.nextInt(11, random.nextInt(4) == 0 ? 3000 : 150);
          Shape shape = new Shape(length, 1 << random.nextInt(3), random.nextLong());
          int most = AnchorKernel.PLACE + 1 - shape.step();
          int windows = random.nextInt(8) == 0 ? most : random.nextInt(1, 300);
          int symbols = AnchorKernel.PLACE + shape.gap() + AnchorKernel.SLACK;
          byte[] block = new byte[symbols * shape.width()];
          int rarity = 1 << random.nextInt(8);
          for (int i = 0; i < block.length; i++) {
            block[i] = random.nextInt(rarity) == 0 ? (byte) random.nextInt() : -1;
          }
          List<String> expected = new ArrayList<>();
          for (int window = 0, previous = -1; window < windows; window++) {
            int anchor = window;
            for (int i = window; i < window + shape.step(); i++) {
              anchor = rank(shape, block, i) > rank(shape, block, anchor) ? i : anchor;
            }
            if (anchor != previous) {
              expected.add(window + " at " + anchor);
            }
            previous = anchor;
          }
          for (AnchorKernel kernel :
              List.of(new ScalarAnchorKernel(shape, block.length), new VectorAnchorKernel(shape))) {
            int[] winners = new int[symbols];
            int[] starts = new int[symbols];
            int pieces = kernel.cut(block, windows, shape.gap(), winners, starts);
            List<String> actual = new ArrayList<>();
            for (int i = 0; i < pieces; i++) {
              actual.add(starts[i] + " at " + AnchorKernel.position(winners[starts[i]]));
            }
            assertEquals(expected, actual, kernel + " " + shape);
          }
        });
  }

  private static int rank(Shape shape, byte[] block, int position) {
    return Math.max(score(shape, block, position), score(shape, block, position + shape.gap()));
  }

  private static int score(Shape shape, byte[] block, int position) {
    int at = position * shape.width();
    int difference = 0;
    for (int i = 0; i < 4; i++) {
      difference |= ((block[at + i] - block[at + i + 4]) & 0xff) << (8 * i);
    }
    return (difference * AnchorKernel.multiplier(shape)) >>> 1 | AnchorKernel.PLACE;
  }
}
