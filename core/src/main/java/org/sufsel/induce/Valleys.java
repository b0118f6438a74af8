package org.sufsel.induce;

import org.sufsel.job.Job;

/**
 * Lists the valleys of a string from right to left. A valley is a position where the string stops
 * falling and starts to rise: the LMS position of the literature.
 */
final class Valleys {
  private final Letters text;
  private final long[] found;
  private final long[] letters;

  /** 1 if the suffix last looked at is smaller than the next one. */
  private long rising;

  /** Takes the valleys {@code found[0, count)}, which come after {@code before} others. */
  @FunctionalInterface
  interface Batch {
    void accept(long[] found, int count, long before);
  }

  private Valleys(Letters text) {
    this.text = text;
    this.found = new long[(int) Math.min(Job.BLOCK, text.length())];
    this.letters = new long[found.length + 1];
  }

  static void forEach(Job job, Letters text, Batch batch) {
    Valleys valleys = new Valleys(text);
    long before = 0;
    for (long position = text.length() - 1; position > 0; position -= Job.BLOCK) {
      job.checkpoint();
      int count = valleys.findLeftOf(position, (int) Math.min(Job.BLOCK, position));
      batch.accept(valleys.found, count, before);
      before += count;
    }
  }

  /** Rises and falls are as good as random, so this loop has no branch. */
  private int findLeftOf(long position, int steps) {
    int count = 0;
    long rises = rising;
    text.read(position - steps, steps + 1, letters);
    long letter = letters[steps];
    for (int step = 0; step < steps; step++) {
      long previous = letters[steps - step - 1];
      long previousRises = (previous - letter - rises) >>> 63;
      found[count] = position - step;
      count += (int) (rises & ~previousRises);
      rises = previousRises;
      letter = previous;
    }
    rising = rises;
    return count;
  }
}
