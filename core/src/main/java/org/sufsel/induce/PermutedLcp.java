package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * The LCP array in text order, in linear time, by the Φ method of Kärkkäinen, Manzini and Puglisi.
 *
 * <p>If a suffix shares h letters with the row above it, the next suffix shares at least h − 1 with
 * its own. So in text order each comparison resumes where the last one stopped.
 */
public final class PermutedLcp {
  private final Letters text;
  private final long length;

  /** Per position: first the suffix one row above it, then their common prefix. */
  private final OffHeapArray values;

  private final long[] above;
  private final long[] firstLetters;

  private long known;

  private PermutedLcp(Letters text, OffHeapArray values) {
    this.text = text;
    this.length = text.length();
    this.values = values;
    this.above = new long[(int) Math.min(Job.BLOCK, length)];
    this.firstLetters = new long[above.length];
  }

  /** Returns, for each position, the common prefix of its suffix and the one a row above. */
  public static OffHeapArray of(Job job, Letters text, OffHeapArray suffixArray) {
    long length = text.length();
    OffHeapArray values = job.workspace().numbers(length, length);
    job.inBlocks(
        length,
        (from, count) -> {
          for (int i = 0; i < count; i++) { // Row 0 is given itself.
            values.set(suffixArray.get(from + i), suffixArray.get(Math.max(0, from + i - 1)));
          }
        });
    PermutedLcp pass = new PermutedLcp(text, values);
    Job.Phase phase = job.phase("measuring common prefixes", length);
    job.inBlocks(
        length,
        (from, count) -> {
          pass.measure(from, count);
          phase.advance(count);
        });
    return values;
  }

  private void measure(long from, int count) {
    for (int i = 0; i < count; i++) {
      above[i] = values.get(from + i);
    }
    text.gather(above, count, firstLetters); // Draws those suffixes into the cache.
    for (int i = 0; i < count; i++) {
      long position = from + i;
      long limit = length - Math.max(position, above[i]) - known;
      long common =
          position == above[i] ? 0 : known + text.match(position + known, above[i] + known, limit);
      values.set(position, common);
      known = Math.max(0, common - 1);
    }
  }
}
