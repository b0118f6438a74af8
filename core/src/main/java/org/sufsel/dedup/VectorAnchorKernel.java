package org.sufsel.dedup;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel in the Vector API. No method takes or returns a vector, which would be boxed wherever
 * the JIT fails to inline.
 */
final class VectorAnchorKernel implements AnchorKernel {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Byte> BYTES = INTS.withLanes(byte.class);
  private static final int LANES = INTS.length();
  private static final int[] PLACES = new int[PLACE + SLACK];

  static {
    Arrays.setAll(PLACES, i -> i);
  }

  private final int step;
  private final int shift;
  private final int multiplier;

  /** Gives each lane the four bytes at its own symbol. */
  private final VectorShuffle<Byte> spread;

  /** A bit for each window that ends a piece. */
  private final long[] ends = new long[PLACE / Long.SIZE + 1];

  VectorAnchorKernel(Shape shape) {
    this.step = shape.step();
    this.shift = shape.shift();
    this.multiplier = AnchorKernel.multiplier(shape);
    int[] sources = new int[BYTES.length()];
    Arrays.setAll(sources, i -> ((i / Integer.BYTES) << shape.shift()) + i % Integer.BYTES);
    this.spread = VectorShuffle.fromArray(BYTES, sources, 0);
  }

  @Override
  public int cut(byte[] block, int windows, int gap, int[] winners, int[] starts) {
    int count = windows + step - 1;
    score(block, winners, count + gap);
    rank(winners, count, gap);
    for (int covered = 1;
        covered < step; ) { // A sliding maximum, up to four times as wide each time.
      int last = Math.min(3 * covered, step - covered);
      count -= last;
      widen(winners, count, Math.min(covered, last), Math.min(2 * covered, last), last);
      covered += last;
    }
    findEnds(winners, windows);
    return listStarts(windows, starts);
  }

  private void score(byte[] block, int[] scores, int count) {
    VectorShuffle<Byte> spread = this.spread;
    int shift = this.shift;
    int multiplier = this.multiplier;
    for (int i = 0; i < count; i += LANES) {
      ByteVector.fromArray(BYTES, block, i << shift)
          .sub(ByteVector.fromArray(BYTES, block, (i << shift) + Integer.BYTES))
          .rearrange(spread)
          .reinterpretAsInts()
          .mul(multiplier)
          .lanewise(VectorOperators.LSHR, 1)
          .intoArray(scores, i);
    }
  }

  private static void rank(int[] scores, int count, int gap) {
    for (int i = 0; i < count; i += LANES) {
      IntVector.fromArray(INTS, scores, i)
          .max(IntVector.fromArray(INTS, scores, i + gap))
          .or(PLACE)
          .sub(IntVector.fromArray(INTS, PLACES, i))
          .intoArray(scores, i);
    }
  }

  private static void widen(int[] ranks, int count, int second, int third, int fourth) {
    for (int i = 0; i < count; i += LANES) {
      IntVector.fromArray(INTS, ranks, i)
          .max(IntVector.fromArray(INTS, ranks, i + second))
          .max(IntVector.fromArray(INTS, ranks, i + third))
          .max(IntVector.fromArray(INTS, ranks, i + fourth))
          .intoArray(ranks, i);
    }
  }

  private void findEnds(int[] winners, int windows) {
    for (int i = 0; i < windows; i += Long.SIZE) {
      long same = 0;
      for (int lane = 0; lane < Long.SIZE; lane += LANES) {
        IntVector next = IntVector.fromArray(INTS, winners, i + lane + 1);
        same |= IntVector.fromArray(INTS, winners, i + lane).eq(next).toLong() << lane;
      }
      ends[i / Long.SIZE] = ~same;
    }
  }

  /** Writes four starts at a time, needed or not, which spares most mispredicted branches. */
  private int listStarts(int windows, int[] starts) {
    int last = windows - 1;
    ends[last / Long.SIZE] &= (1L << last) - 1;
    starts[0] = 0;
    int pieces = 1;
    for (int word = 0; word <= last / Long.SIZE; word++) {
      long bits = ends[word];
      int at = pieces;
      pieces += Long.bitCount(bits);
      do {
        for (int i = 0; i < 4; i++, bits &= bits - 1) {
          starts[at++] = word * Long.SIZE + 1 + Long.numberOfTrailingZeros(bits);
        }
      } while (bits != 0);
    }
    return pieces;
  }
}
