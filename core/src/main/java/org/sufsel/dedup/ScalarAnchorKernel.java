package org.sufsel.dedup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The kernel in plain loops. The JIT vectorises a loop over several arrays only if they share the
 * index, which is why shifted copies are made.
 */
final class ScalarAnchorKernel implements AnchorKernel {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final int step;
  private final int shift;
  private final int multiplier;
  private final byte[] differences;
  private final int[] shifted = new int[PLACE + 1];
  private final int[] places = new int[PLACE + 1];

  /** A kernel for blocks of up to {@code blockBytes}. */
  ScalarAnchorKernel(Shape shape, int blockBytes) {
    this.step = shape.step();
    this.shift = shape.shift();
    this.multiplier = AnchorKernel.multiplier(shape);
    this.differences = new byte[blockBytes];
    Arrays.setAll(places, i -> i);
  }

  @Override
  public int cut(byte[] block, int windows, int gap, int[] winners, int[] starts) {
    int count = windows + step - 1;
    int bytes = ((count + gap) << shift) + Integer.BYTES;
    System.arraycopy(block, Integer.BYTES, differences, 0, bytes);
    subtract(block, differences, bytes);
    switch (shift) { // A constant stride lets the JIT drop the bounds checks.
      case 0 -> score(differences, winners, count + gap, 1, multiplier);
      case 1 -> score(differences, winners, count + gap, 2, multiplier);
      default -> score(differences, winners, count + gap, 4, multiplier);
    }
    System.arraycopy(winners, gap, shifted, 0, count);
    rank(winners, shifted, places, count);
    for (int covered = 1; covered < step; ) { // A sliding maximum, by doubling.
      int by = Math.min(covered, step - covered);
      covered += by;
      count -= by;
      System.arraycopy(winners, by, shifted, 0, count);
      keepLarger(winners, shifted, count);
    }
    return split(winners, windows, starts);
  }

  private static void subtract(byte[] block, byte[] later, int count) {
    for (int i = 0; i < count; i++) {
      later[i] = (byte) (block[i] - later[i]);
    }
  }

  private static void score(byte[] bytes, int[] scores, int count, int stride, int multiplier) {
    for (int i = 0; i < count; i++) {
      scores[i] = (int) INT.get(bytes, i * stride) * multiplier;
    }
  }

  private static void rank(int[] scores, int[] later, int[] places, int count) {
    for (int i = 0; i < count; i++) {
      scores[i] = (Math.max(scores[i] >>> 1, later[i] >>> 1) | PLACE) - places[i];
    }
  }

  private static void keepLarger(int[] ranks, int[] others, int count) {
    for (int i = 0; i < count; i++) {
      ranks[i] = Math.max(ranks[i], others[i]);
    }
  }

  private static int split(int[] winners, int windows, int[] starts) {
    int pieces = 0;
    int previous = ~winners[0];
    for (int i = 0; i < windows; i++) {
      if (winners[i] != previous) {
        starts[pieces++] = i;
        previous = winners[i];
      }
    }
    return pieces;
  }
}
