package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * Names the pieces of a string, each of which runs from one valley to the next, inclusive.
 *
 * <p>The valleys stand at the front of the array, in the order of their pieces. They are at least
 * two apart, so each has a slot of its own behind them, at half its position. That holds the length
 * of its piece, and then its name.
 */
final class PieceNames {
  private final Letters text;
  private final OffHeapArray array;
  private final long valleyCount;
  private final long[] valleys;
  private final long[] spans;
  private final long[] firstLetters;

  private long names;
  private long previous;
  private long previousSpan;
  private long free;

  private PieceNames(Letters text, OffHeapArray array, long valleyCount) {
    this.text = text;
    this.array = array;
    this.valleyCount = valleyCount;
    this.valleys = new long[(int) Math.min(Job.BLOCK, valleyCount)];
    this.spans = new long[valleys.length];
    this.firstLetters = new long[valleys.length];
    this.free = text.length() - 1;
  }

  /** Leaves the names at the back of the array, in text order, and returns how many differ. */
  static long write(Job job, Letters text, Valleys valleys, OffHeapArray array) {
    long valleyCount = valleys.count();
    PieceNames pieces = new PieceNames(text, array, valleyCount);
    long slots = (text.length() + 1) / 2;
    array.clear(valleyCount, valleyCount + slots);
    valleys.forEach(pieces::storeSpans);
    job.inBlocks(valleyCount, pieces::name);
    job.inBlocks(slots, (from, count) -> pieces.pack(valleyCount + slots - 1 - from, count));
    return pieces.names;
  }

  /** Each valley's span is that of the last piece, until the next valley is met. */
  private void storeSpans(long[] found, int count, long before) {
    for (int i = 0; i < count; i++) {
      if (before + i > 0) {
        array.set(slot(previous), found[i] - previous);
      }
      previous = found[i];
    }
    if (count > 0) {
      array.set(slot(previous), text.length() - previous);
    }
  }

  private void name(long from, int count) {
    load(from, count);
    text.gather(valleys, count, firstLetters); // Draws the pieces into the cache.
    for (int i = 0; i < count; i++) {
      if (spans[i] != previousSpan || !equalPieces(valleys[i], previous, spans[i])) {
        names++;
      }
      array.set(slot(valleys[i]), names);
      previous = valleys[i];
      previousSpan = spans[i];
    }
  }

  private void load(long from, int count) {
    for (int i = 0; i < count; i++) {
      valleys[i] = array.get(from + i);
    }
    for (int i = 0; i < count; i++) {
      spans[i] = array.get(slot(valleys[i]));
    }
  }

  /** The piece that runs off the text equals no other. */
  private boolean equalPieces(long a, long b, long span) {
    return Math.max(a, b) + span < text.length() && text.match(a, b, span + 1) > span;
  }

  /** Moves the names of {@code count} slots, from {@code last} leftwards, to the back. */
  private void pack(long last, int count) {
    long next = free;
    for (int i = 0; i < count; i++) {
      long name = array.get(last - i);
      array.set(next, name - 1);
      next -= -name >>> 63;
    }
    free = next;
  }

  private long slot(long valley) {
    return valleyCount + (valley >> 1);
  }
}
