package org.sufsel.comparison;

import java.util.BitSet;

/**
 * Derived symbols whose suffixes sort as the text's suffixes at evenly spaced positions do (section
 * 2 of the paper).
 *
 * <p>Symbol j is the block of {@code step} symbols at the jth position, paired with how the suffix
 * after that block compares with the <em>pivot</em>, the suffix after the last block. Equal blocks
 * that are followed by suffixes on either side of the pivot are thus told apart at once. The last
 * block alone is followed by the pivot itself, so no comparison runs off the end.
 *
 * <p>For a segment the blocks are single symbols. For a stride through the whole text the pivot is
 * empty, and costs nothing.
 */
final class BlockSymbols implements Order {
  static final int BYTES_PER_BLOCK = Integer.BYTES + 1;

  private final int length;
  private final Order symbols;
  private final int first;
  private final int step;
  private final int count;

  /** Per block, the common prefix of the pivot and the suffix after the block. */
  private final int[] toPivot;

  private final BitSet belowPivot = new BitSet();

  /** Makes {@code count} blocks from {@code first} on, in O(length) comparisons. */
  BlockSymbols(int length, Order symbols, int first, int step, int count) {
    this.length = length;
    this.symbols = symbols;
    this.first = first;
    this.step = step;
    this.count = count;
    this.toPivot = new int[count];
    int pivot = (int) Math.min(length, first + (long) step * count);
    ZMatcher matcher = ZMatcher.againstSuffix(length, symbols, pivot, pivot - first);
    for (int block = 0; block < count - 1; block++) {
      toPivot[block] = matcher.commonPrefix(position(block + 1));
      belowPivot.set(block, matcher.isBelow(position(block + 1), toPivot[block]));
    }
    toPivot[count - 1] = length - pivot;
  }

  int position(int block) {
    return first + block * step;
  }

  @Override
  public int compare(int a, int b) {
    int limit = Math.min(size(a), size(b));
    for (int i = 0; i < limit; i++) {
      int order = symbols.compare(position(a) + i, position(b) + i);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(side(a), side(b));
  }

  /** The common prefix of the suffixes at two blocks, which share {@code equal} derived symbols. */
  int commonPrefix(int a, int b, int equal) {
    int lastA = a + equal;
    int lastB = b + equal;
    int limit = Math.min(size(lastA), size(lastB));
    int common = 0;
    while (common < limit
        && symbols.compare(position(lastA) + common, position(lastB) + common) == 0) {
      common++;
    }
    return equal * step + common + (common < limit ? 0 : Math.min(toPivot[lastA], toPivot[lastB]));
  }

  /**
   * The symbols in a block. Only the last can be short, and then the pivot is empty, so that block
   * sorts before its extensions.
   */
  private int size(int block) {
    return Math.min(step, length - position(block));
  }

  /** How the suffix after {@code block} compares with the pivot: -1, 0 or 1. */
  private int side(int block) {
    return block == count - 1 ? 0 : belowPivot.get(block) ? -1 : 1;
  }
}
