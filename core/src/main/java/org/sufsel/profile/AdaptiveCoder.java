package org.sufsel.profile;

import java.util.Arrays;

/**
 * The model of an adaptive coder for a BWT. It computes the bits that each symbol would take, and
 * writes nothing.
 *
 * <p>It keeps a move-to-front list, and codes one yes or no for each entry until it meets the
 * symbol. The context of that bit is the entry's index, its share of the remaining weight, and
 * which of the last four symbols began a run. No context depends on a symbol's value, so what is
 * learnt in one window holds in the next. A symbol that is not in the list is coded as a literal,
 * bit by bit.
 */
final class AdaptiveCoder {
  private static final int LIST_SIZE = 16;
  private static final int INDEX_CONTEXTS = 4;
  private static final int SHARE_CONTEXTS = 16;
  private static final int HISTORY_CONTEXTS = 1 << 4;
  private static final int LITERAL_HASH_BITS = 17;

  /** The heap that a coder takes. */
  static final int BYTES = (Float.BYTES + Short.BYTES) << (LITERAL_HASH_BITS + 1);

  /**
   * Weights are multiplied by this at each symbol, so that after a window's warm-up rows the
   * previous window hardly counts.
   */
  private static final float DECAY = 0.96f;

  /** The weight that stands for all symbols outside the list. */
  private static final float ESCAPE_WEIGHT = 0.5f;

  /** Added at each decay to keep weights out of the subnormal range, where arithmetic is slow. */
  private static final float MIN_WEIGHT = 1e-6f;

  private static final long NO_SYMBOL = Long.MIN_VALUE;

  private final int symbolBits;
  private final long[] recent = new long[LIST_SIZE];
  private final float[] weights = new float[LIST_SIZE];
  private final BitModel hits = new BitModel(INDEX_CONTEXTS * SHARE_CONTEXTS * HISTORY_CONTEXTS);
  private final BitModel literals = new BitModel(1 << LITERAL_HASH_BITS);
  private float totalWeight;

  /** A bit for each of the last symbols, set if it began a run. */
  private int history;

  /** For symbols of {@code width} bytes, and the terminator. */
  AdaptiveCoder(int width) {
    this.symbolBits = Byte.SIZE * width + 1;
    Arrays.fill(recent, NO_SYMBOL);
  }

  /** Returns the bits that the next symbol takes, and learns from it. */
  double code(long symbol) {
    return -Math.log(advance(symbol, true)) / Math.log(2);
  }

  /** Only learns from the next symbol, which is quicker. */
  void learn(long symbol) {
    advance(symbol, false);
  }

  /** Learns from a symbol. If it is to be {@code priced}, returns the probability that it had. */
  private double advance(long symbol, boolean priced) {
    double probability = 1;
    float weightLeft = totalWeight + ESCAPE_WEIGHT;
    int index = 0;
    for (; index < LIST_SIZE && recent[index] != NO_SYMBOL; index++) {
      int share = (int) (SHARE_CONTEXTS * weights[index] / weightLeft);
      int context =
          (Math.min(index, INDEX_CONTEXTS - 1) * SHARE_CONTEXTS + share) * HISTORY_CONTEXTS
              + history;
      probability *= hits.update(context, recent[index] == symbol);
      if (recent[index] == symbol) {
        break;
      }
      weightLeft -= weights[index];
    }
    if (index == LIST_SIZE || recent[index] != symbol) {
      probability *= priced ? codeLiteral(symbol) : literalProbability(symbol, true);
      index = Math.min(index, LIST_SIZE - 1);
      totalWeight -= weights[index];
      weights[index] = 0;
    }
    history = ((history << 1) | (recent[0] == symbol ? 0 : 1)) & (HISTORY_CONTEXTS - 1);
    moveToFront(index, symbol);
    return probability;
  }

  /**
   * Returns the probability of a literal, given that it is not in the list. Excluding the list
   * gains something only for bytes, so wider symbols skip it.
   */
  private double codeLiteral(long symbol) {
    double left = 1;
    for (int i = 0; symbolBits == Byte.SIZE + 1 && i < LIST_SIZE && recent[i] != NO_SYMBOL; i++) {
      left -= literalProbability(recent[i], false);
    }
    return Math.min(1, literalProbability(symbol, true) / Math.max(left, Double.MIN_NORMAL));
  }

  /**
   * Returns the probability of the bits of {@code symbol}, each in the context of the higher bits.
   * Only the terminator has the top bit set.
   */
  private double literalProbability(long symbol, boolean learning) {
    double probability = 1;
    long prefix = 1;
    for (int bit = symbolBits - 1; bit >= 0; bit--) {
      boolean set = ((symbol >> bit) & 1) == 1;
      int context = (int) SymbolCounts.hash(prefix, LITERAL_HASH_BITS);
      probability *= learning ? literals.update(context, set) : literals.of(context, set);
      prefix = 2 * prefix + (set ? 1 : 0);
    }
    return probability;
  }

  private void moveToFront(int index, long symbol) {
    float weight = weights[index] + 1;
    for (int i = index; i > 0; i--) {
      recent[i] = recent[i - 1];
      weights[i] = weights[i - 1];
    }
    recent[0] = symbol;
    weights[0] = weight;
    for (int i = 0; i < LIST_SIZE; i++) {
      weights[i] = weights[i] * DECAY + MIN_WEIGHT;
    }
    totalWeight = (totalWeight + 1) * DECAY + LIST_SIZE * MIN_WEIGHT;
  }

  /** For each context, a running estimate of how often the answer is yes. */
  private static final class BitModel {
    /** The learning rate falls to about one over this, and stays there. */
    private static final int MAX_COUNT = 1000;

    /** No answer is ever taken to be less likely than this. */
    private static final float MIN_PROBABILITY = 1f / (1 << 16);

    private final float[] yes;
    private final short[] seen;

    BitModel(int contexts) {
      this.yes = new float[contexts];
      this.seen = new short[contexts];
      Arrays.fill(yes, 0.5f);
    }

    double of(int context, boolean answer) {
      return answer ? yes[context] : 1.0 - yes[context];
    }

    /** Updates the estimate, and returns the probability that {@code answer} had before. */
    double update(int context, boolean answer) {
      double before = of(context, answer);
      int count = seen[context];
      yes[context] +=
          ((answer ? 1 - MIN_PROBABILITY : MIN_PROBABILITY) - yes[context]) / (count + 2);
      seen[context] = (short) Math.min(MAX_COUNT, count + 1);
      return before;
    }
  }
}
