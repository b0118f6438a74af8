package org.sufsel.verify;

import org.jspecify.annotations.Nullable;

/** Keeps the finding that one thread would have met first, so that threads do not change it. */
final class FirstFinding {
  private volatile long step = Long.MAX_VALUE;
  private volatile @Nullable Finding finding;

  /** Offers what was found on looking at row {@code step}. */
  synchronized void offer(long step, Finding finding) {
    if (step < this.step) {
      this.step = step;
      this.finding = finding;
    }
  }

  /** Whether nothing from row {@code step} on matters any more. */
  boolean isBefore(long step) {
    return this.step < step;
  }

  @Nullable Finding get() {
    return finding;
  }
}
