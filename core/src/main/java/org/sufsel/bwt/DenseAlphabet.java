package org.sufsel.bwt;

import java.util.function.LongUnaryOperator;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * Numbers a text's symbols in their order, densely enough to index a table, without sorting them.
 *
 * <p>Symbols of up to 16 bits are their own numbers. Wider ones go through a trie. Its roots are
 * the top 17 bits, and each of its three levels takes 5 more. A node is one word: the number of its
 * first child, above a bit for each child that exists. So the space follows the symbols that occur,
 * not their values.
 */
final class DenseAlphabet implements AutoCloseable {
  private static final int LEVELS = 3;
  private static final int LEVEL_BITS = 5;
  private static final int ROOT_SHIFT = LEVELS * LEVEL_BITS;

  private final OffHeapArray[] levels = new OffHeapArray[LEVELS];
  private int depth;
  private long count;

  /** Numbers the {@code symbols} at {@code [0, length)}, of which the negative ones are skipped. */
  DenseAlphabet(Job job, LongUnaryOperator symbols, long length, int width) {
    if (width <= Short.BYTES) {
      count = 1L << (Byte.SIZE * width);
      return;
    }
    count = 1L << (Integer.SIZE - ROOT_SHIFT);
    for (; depth < LEVELS; depth++) {
      OffHeapArray level = job.workspace().longs(count);
      for (long i = 0; i < length; i++) {
        job.checkpoint(i);
        long symbol = symbols.applyAsLong(i);
        if (symbol >= 0) {
          long node = descend(symbol);
          level.set(node, level.get(node) | childBit(symbol, depth));
        }
      }
      count = numberChildren(level);
      levels[depth] = level;
    }
  }

  /** One more than the largest number. */
  long count() {
    return count;
  }

  /** The number of a symbol that occurs. */
  long of(long symbol) {
    return depth == 0 ? symbol : descend(symbol);
  }

  @Override
  public void close() {
    for (int level = 0; level < depth; level++) {
      levels[level].close();
    }
  }

  /** Follows a symbol through the levels that are complete. */
  private long descend(long symbol) {
    long node = symbol >>> ROOT_SHIFT;
    for (int level = 0; level < depth; level++) {
      long word = levels[level].get(node);
      // The first child, plus the number of children that exist before this symbol's.
      node = (word >>> Integer.SIZE) + Long.bitCount(word & (childBit(symbol, level) - 1));
    }
    return node;
  }

  private static long childBit(long symbol, int level) {
    return 1L << ((symbol >>> (ROOT_SHIFT - (level + 1) * LEVEL_BITS)) & ((1 << LEVEL_BITS) - 1));
  }

  /** Writes each node's first child into its high 32 bits, and returns the number of children. */
  private static long numberChildren(OffHeapArray level) {
    long children = 0;
    for (long node = 0; node < level.length(); node++) {
      children += Long.bitCount(level.getAndAdd(node, children << Integer.SIZE));
    }
    return children;
  }
}
