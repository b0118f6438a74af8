package org.sufsel.profile;

import java.util.Arrays;

/**
 * The model of an adaptive coder for a BWT. It says what each symbol would cost, and writes
 * nothing.
 *
 * <p>It goes through the recent symbols, latest first, and codes for each whether it comes next.
 * The odds are learnt by the symbol's place in that list, by its share of the recent past, and by
 * which of the last few symbols began a run. None of that names a symbol, so what is learnt in one
 * window holds in the next, whatever the alphabet. A symbol that is not recent is spelt bit by bit.
 */
final class Coder {
  private static final int RECENT = 16;
  private static final int PLACES = 4;
  private static final int SHARES = 16;
  private static final int HISTORIES = 1 << 4;
  private static final int SPELLING_BITS = 17;

  /** The heap that a coder takes. */
  static final int BYTES = (Float.BYTES + Short.BYTES) << (SPELLING_BITS + 1);

  /** A symbol's weight fades by this at each step, so that a lead-in all but replaces the past. */
  private static final float FADE = 0.96f;

  /** The weight that stands for all symbols outside the list. */
  private static final float UNSEEN = 0.5f;

  /** A weight fades to this and no further, because subnormal numbers are slow. */
  private static final float FAINTEST = 1e-6f;

  private static final long NO_SYMBOL = Long.MIN_VALUE;

  private final int symbolBits;
  private final long[] recent = new long[RECENT];
  private final float[] weights = new float[RECENT];
  private final Odds guesses = new Odds(PLACES * SHARES * HISTORIES);
  private final Odds spellings = new Odds(1 << SPELLING_BITS);
  private float totalWeight;

  /** A bit for each of the last symbols, set if it began a run. */
  private int history;

  /** For symbols of {@code width} bytes, and the terminator. */
  Coder(int width) {
    this.symbolBits = Byte.SIZE * width + 1;
    Arrays.fill(recent, NO_SYMBOL);
  }

  /** Returns the bits that the next symbol takes, and learns from it. */
  double code(long symbol) {
    double probability = 1;
    float weightLeft = totalWeight + UNSEEN;
    int place = 0;
    for (; place < RECENT && recent[place] != NO_SYMBOL; place++) {
      int share = (int) (SHARES * weights[place] / weightLeft);
      int context = (Math.min(place, PLACES - 1) * SHARES + share) * HISTORIES + history;
      probability *= guesses.learn(context, recent[place] == symbol);
      if (recent[place] == symbol) {
        break;
      }
      weightLeft -= weights[place];
    }
    if (place == RECENT || recent[place] != symbol) {
      probability *= spell(symbol);
      place = Math.min(place, RECENT - 1);
      totalWeight -= weights[place];
      weights[place] = 0;
    }
    history = ((history << 1) | (recent[0] == symbol ? 0 : 1)) & (HISTORIES - 1);
    moveToFront(place, symbol);
    return -Math.log(probability) / Math.log(2);
  }

  /** The recent symbols have been ruled out. That matters only in an alphabet as small as bytes. */
  private double spell(long symbol) {
    double left = 1;
    for (int i = 0; symbolBits == Byte.SIZE + 1 && i < RECENT && recent[i] != NO_SYMBOL; i++) {
      left -= spelling(recent[i], false);
    }
    return Math.min(1, spelling(symbol, true) / Math.max(left, Double.MIN_NORMAL));
  }

  /** Each bit has those above it as its context. Only the terminator has the top one set. */
  private double spelling(long symbol, boolean learning) {
    double probability = 1;
    long prefix = 1;
    for (int bit = symbolBits - 1; bit >= 0; bit--) {
      boolean set = ((symbol >> bit) & 1) == 1;
      int context = (int) Histogram.hash(prefix, SPELLING_BITS);
      probability *= learning ? spellings.learn(context, set) : spellings.of(context, set);
      prefix = 2 * prefix + (set ? 1 : 0);
    }
    return probability;
  }

  private void moveToFront(int place, long symbol) {
    float weight = weights[place] + 1;
    for (int i = place; i > 0; i--) {
      recent[i] = recent[i - 1];
      weights[i] = weights[i - 1];
    }
    recent[0] = symbol;
    weights[0] = weight;
    for (int i = 0; i < RECENT; i++) {
      weights[i] = weights[i] * FADE + FAINTEST;
    }
    totalWeight = (totalWeight + 1) * FADE + RECENT * FAINTEST;
  }

  /** For each context, a running estimate of how often the answer is yes. */
  private static final class Odds {
    /** An estimate follows about this many of the latest answers. */
    private static final int MEMORY = 1000;

    /** No answer is ever taken to be less likely than this. */
    private static final float LEAST = 1f / (1 << 16);

    private final float[] yes;
    private final short[] seen;

    Odds(int contexts) {
      this.yes = new float[contexts];
      this.seen = new short[contexts];
      Arrays.fill(yes, 0.5f);
    }

    double of(int context, boolean answer) {
      return answer ? yes[context] : 1.0 - yes[context];
    }

    /** Returns the probability that this answer had. */
    double learn(int context, boolean answer) {
      double before = of(context, answer);
      int count = seen[context];
      yes[context] += ((answer ? 1 - LEAST : LEAST) - yes[context]) / (count + 2);
      seen[context] = (short) Math.min(MEMORY, count + 1);
      return before;
    }
  }
}
