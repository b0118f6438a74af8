package org.sufsel.formats.io;

import java.util.concurrent.CancellationException;

/** Cancels long work when the thread is interrupted, as the engines do. */
public final class Interrupts {
  private static final int STEPS_PER_CHECK = 1 << 16;

  private Interrupts() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Checks once in {@link #STEPS_PER_CHECK} steps, for tight loops. */
  public static void checkAt(long step) {
    if (step % STEPS_PER_CHECK == 0) {
      check();
    }
  }
}
