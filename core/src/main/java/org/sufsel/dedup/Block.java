package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;

/**
 * A few thousand consecutive windows, copied to an array and cut into pieces.
 *
 * <p>Only the two ends of a long window elect its anchor and hash its core. So the middle is not
 * copied, and the cost for a window stays the same at any length.
 */
final class Block {
  /** A longer core is hashed by half as many bytes at each of its ends. */
  private static final int HASHED_BYTES = 512;

  private static final int MAX_GAP = AnchorKernel.PLACE + 1 + HASHED_BYTES;

  /** The most bytes that a block and its kernel take. */
  static final int BYTES = 160 << 10;

  private final Shape shape;
  private final int shift;
  private final int step;
  private final int coreBytes;
  private final long seed;
  private final byte[] bytes;
  private final int[] winners;
  private final int[] starts = new int[AnchorKernel.PLACE + AnchorKernel.SLACK];
  private AnchorKernel kernel;

  /** The symbols that were left out of the middle of each window. */
  private int omitted;

  Block(Shape shape) {
    this.shape = shape;
    this.shift = shape.shift();
    this.step = shape.step();
    this.coreBytes = Math.min(shape.core(), 2 * MAX_GAP) << shift;
    this.seed = Hashes.mix(shape.seed() + Hashes.ODD, Hashes.ODD);
    int symbols = AnchorKernel.PLACE + Math.min(shape.gap(), MAX_GAP) + AnchorKernel.SLACK;
    this.bytes = new byte[symbols << shift];
    this.winners = new int[symbols];
    this.kernel = new ScalarAnchorKernel(shape, bytes.length);
  }

  /** The most windows that {@link #load} takes. */
  int capacity() {
    return AnchorKernel.PLACE + 1 - step;
  }

  /** Cuts the {@code windows} from position {@code first} on, and returns the number of pieces. */
  int load(MemorySegment text, long first, int windows) {
    if (kernel instanceof ScalarAnchorKernel && VectorWarmUp.isReady()) {
      kernel = new VectorAnchorKernel(shape);
    }
    int ranked = windows + step - 1;
    omitted = Math.max(0, shape.gap() - ranked - HASHED_BYTES);
    int size = (windows - 1 + (shape.length() - omitted)) << shift;
    int head = omitted == 0 ? size : (ranked + HASHED_BYTES / 2) << shift;
    MemorySegment.copy(text, JAVA_BYTE, first << shift, bytes, 0, head);
    if (omitted > 0) {
      MemorySegment.copy(
          text, JAVA_BYTE, ((first + omitted) << shift) + head, bytes, head, size - head);
    }
    int pieces =
        step > 1
            ? kernel.cut(bytes, windows, shape.gap() - omitted, winners, starts)
            : cutEverywhere(windows);
    starts[pieces] = windows;
    return pieces;
  }

  /** The first window of a piece, counted from the block's. After the last piece it is the end. */
  int start(int piece) {
    return starts[piece];
  }

  int anchor(int piece) {
    return AnchorKernel.position(winners[starts[piece]]);
  }

  long coreHash(int piece) {
    int from = anchor(piece) << shift;
    if (coreBytes <= HASHED_BYTES) {
      return Hashes.of(seed, bytes, from, coreBytes);
    }
    int half = HASHED_BYTES / 2;
    int to = from + ((shape.length() - step + 1 - omitted) << shift);
    return Hashes.of(Hashes.of(seed, bytes, from, half) ^ seed, bytes, to - half, half);
  }

  /** A hash of a piece's first and last word, which tell most pieces with one core apart. */
  long endsHash(int piece) {
    if (step == 1) {
      return 0;
    }
    int to = (starts[piece + 1] - 1 + (shape.length() - omitted)) << shift;
    return Hashes.pair(
        seed, Hashes.word(bytes, starts[piece] << shift), Hashes.word(bytes, to - Long.BYTES));
  }

  /** A window too short for an election is its own anchor. */
  private int cutEverywhere(int windows) {
    for (int i = 0; i < windows; i++) {
      starts[i] = i;
      winners[i] = AnchorKernel.PLACE - i;
    }
    return windows;
  }
}
