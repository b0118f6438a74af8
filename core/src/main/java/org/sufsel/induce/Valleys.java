package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * The valleys of a string, as a bit for each position. A valley is a position where the string
 * stops falling and starts to rise: the LMS position of the literature.
 */
final class Valleys implements AutoCloseable {
  private static final int WORDS_IN_BATCH = 2 * Job.BLOCK / Long.SIZE;

  private final Job job;
  private final OffHeapArray words;
  private final long count;

  /** Takes the valleys {@code found[0, count)}, which come after {@code before} others. */
  @FunctionalInterface
  interface Batch {
    void accept(long[] found, int count, long before);
  }

  Valleys(Job job, Letters text) {
    this.job = job;
    this.words = job.workspace().longs(Math.ceilDiv(text.length(), Long.SIZE));
    markRising(text);
    this.count = keepValleys();
  }

  long count() {
    return count;
  }

  /** Lists them from left to right, at most {@link Job#BLOCK} at a time. */
  void forEach(Batch batch) {
    long[] found = new long[(int) Math.min(Job.BLOCK, count)];
    long before = 0;
    for (long word = 0; word < words.length(); word += WORDS_IN_BATCH) {
      job.checkpoint();
      int listed = list(word, (int) Math.min(WORDS_IN_BATCH, words.length() - word), found);
      batch.accept(found, listed, before);
      before += listed;
    }
  }

  @Override
  public void close() {
    words.close();
  }

  /** Sets the bit of each suffix that is smaller than the next one. The last is not. */
  private void markRising(Letters text) {
    long rising = 0;
    for (long word = words.length() - 1; word >= 0; word--) {
      job.checkpoint(word);
      long from = word * Long.SIZE;
      rising = risingBits(text, from, (int) Math.min(Long.SIZE, text.length() - 1 - from), rising);
      words.set(word, rising);
    }
  }

  /** Rises and falls are as good as random, so this loop has no branch. */
  private static long risingBits(Letters text, long from, int count, long nextWord) {
    long bits = 0;
    long rises = nextWord & 1;
    long next = text.get(from + count);
    for (int i = count - 1; i >= 0; i--) {
      long letter = text.get(from + i);
      rises = (letter - next - rises) >>> 63;
      bits = bits << 1 | rises;
      next = letter;
    }
    return bits;
  }

  /** Clears the bits that follow a set one, and the first, and counts the others. */
  private long keepValleys() {
    long valleys = 0;
    long carry = 1;
    for (long word = 0; word < words.length(); word++) {
      long rising = words.get(word);
      long kept = rising & ~(rising << 1 | carry);
      words.set(word, kept);
      valleys += Long.bitCount(kept);
      carry = rising >>> 63;
    }
    return valleys;
  }

  private int list(long firstWord, int wordCount, long[] found) {
    int listed = 0;
    for (int i = 0; i < wordCount; i++) {
      for (long rest = words.get(firstWord + i); rest != 0; rest &= rest - 1) {
        found[listed++] = (firstWord + i) * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return listed;
  }
}
