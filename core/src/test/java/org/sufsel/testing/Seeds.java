package org.sufsel.testing;

import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Runs a property on seeded cases. {@code -Dsufsel.seed} moves them, {@code -Dsufsel.rounds}
 * multiplies them.
 */
public final class Seeds {
  private Seeds() {}

  public static void forEach(int cases, Consumer<SplittableRandom> property) {
    long first = Long.getLong("sufsel.seed", 0);
    for (long seed = first; seed < first + cases * Long.getLong("sufsel.rounds", 1); seed++) {
      try {
        property.accept(new SplittableRandom(seed));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
  }
}
