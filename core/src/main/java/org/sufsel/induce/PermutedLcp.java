package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;

/**
 * The LCP array in text order, in linear time, by the Φ method of Kärkkäinen, Manzini and Puglisi.
 *
 * <p>If a suffix shares h letters with the row above it, the next suffix shares at least h − 1 with
 * its own. So in text order each comparison resumes where the last one stopped.
 */
public final class PermutedLcp {
  private static final int BLOCK = 512;

  private final Letters text;
  private final long length;

  /** Per position: first the suffix one row above it, then their common prefix. */
  private final Numbers values;

  private long common;

  /** Keeps the reads of {@link #touch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  private PermutedLcp(Letters text, Numbers values) {
    this.text = text;
    this.length = text.length();
    this.values = values;
  }

  /** Returns, for each position, the common prefix of its suffix and the one a row above. */
  public static Numbers of(Job job, Letters text, Numbers suffixArray) {
    long length = text.length();
    Numbers values = job.workspace().numbers(length, length);
    for (long rank = 0, above = length; rank < length; rank++) {
      job.checkpoint(rank);
      long position = suffixArray.get(rank);
      values.set(position, above);
      above = position;
    }
    PermutedLcp pass = new PermutedLcp(text, values);
    Job.Phase phase = job.phase("measuring common prefixes", length);
    for (long from = 0; from < length; from += BLOCK) {
      long to = Math.min(length, from + BLOCK);
      pass.touch(from, to);
      pass.measure(from, to);
      phase.advance(to - from);
    }
    return values;
  }

  private void measure(long from, long to) {
    long known = common;
    for (long position = from; position < to; position++) {
      long above = values.get(position);
      long limit = length - Math.max(position, above);
      while (known < limit && text.get(position + known) == text.get(above + known)) {
        known++;
      }
      values.set(position, known);
      known = Math.max(0, known - 1);
    }
    common = known;
  }

  /** Overlaps the cache misses of a block's comparisons. */
  private void touch(long from, long to) {
    long sum = 0;
    for (long position = from; position < to; position++) {
      sum += text.get(Math.min(length - 1, values.get(position) + 8));
    }
    touched = sum;
  }
}
