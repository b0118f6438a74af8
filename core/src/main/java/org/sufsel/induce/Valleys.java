package org.sufsel.induce;

/**
 * Lists the valleys of a string from right to left. A valley is a position where the string stops
 * falling and starts to rise: the LMS position of the literature.
 */
final class Valleys {
  private final Letters text;
  private final long[] found;
  private int count;
  private int taken;

  /** The leftmost position looked at, and 1 if its suffix is smaller than the next one. */
  private long position;

  private long rising;

  Valleys(Letters text) {
    this.text = text;
    this.position = text.length() - 1;
    this.found = new long[(int) Math.min(512, text.length())];
  }

  /** The next valley to the left, or 0, which is never one, when there is no more. */
  long next() {
    while (taken == count) {
      if (position == 0) {
        return 0;
      }
      findMore();
    }
    return found[taken++];
  }

  /** Rises and falls are as good as random, so this loop has no branch. */
  private void findMore() {
    int steps = (int) Math.min(found.length, position);
    int valleys = 0;
    long rises = rising;
    long letter = text.get(position);
    for (int step = 0; step < steps; step++) {
      long before = text.get(position - step - 1);
      long risesBefore = (before - letter - rises) >>> 63;
      found[valleys] = position - step;
      valleys += (int) (rises & ~risesBefore);
      rises = risesBefore;
      letter = before;
    }
    position -= steps;
    rising = rises;
    count = valleys;
    taken = 0;
  }
}
