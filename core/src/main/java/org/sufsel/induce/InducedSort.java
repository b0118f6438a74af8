package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * Sorts all suffixes of a string in linear time: SA-IS, by Nong, Zhang and Chan.
 *
 * <p>Idea: a suffix is <em>falling</em> (L) if it is larger than the next one, and otherwise
 * <em>rising</em> (S). Once the suffixes at the {@link Valleys} are in order, two passes of {@link
 * Induction} place all the others. The same two passes over unsorted valleys sort the pieces
 * between valleys. The {@link PieceNames} form a string at most half as long, whose suffix array is
 * the order of the valleys.
 *
 * <p>A {@link PieceDictionary} finds the same names sooner, where few pieces differ.
 *
 * <p>Cost: the array itself, which also holds every shorter string, two counters per letter, and a
 * bit per position.
 */
public final class InducedSort {
  /** The four passes, and about half as much again for the shorter strings. */
  private static final int PASSES = 6;

  /** In a shorter string, too few pieces repeat. */
  private static final int MIN_DICTIONARY_LENGTH = 1 << 10;

  private static final int LOOKED_UP_AT_ONCE = 1 << 12;

  /** Much of a smaller string stays in the cache, and the JIT has more use for a second core. */
  private static final long WORTH_SCOUTING_BYTES = 64 << 20;

  private final Job job;
  private final Job.Phase phase;
  private final Letters text;
  private final long length;
  private final OffHeapArray array;
  private final long[] letters;
  private final Valleys valleys;
  private final long valleyCount;
  private final long scoutedBytes;

  /** The array's two ends, each with an entry for every valley. */
  private final OffHeapArray front;

  private final OffHeapArray back;

  /** How many valleys have been moved to the front of the array. */
  private long packed;

  private InducedSort(
      Job job, Job.Phase phase, Letters text, OffHeapArray array, long scoutedBytes) {
    this.job = job;
    this.phase = phase;
    this.text = text;
    this.length = text.length();
    this.array = array;
    this.letters = new long[(int) Math.min(Job.BLOCK, length)];
    this.valleys = new Valleys(job, text);
    this.valleyCount = valleys.count();
    this.scoutedBytes = scoutedBytes;
    this.front = array.slice(0, valleyCount);
    this.back = array.slice(length - valleyCount, length);
  }

  /** Returns the suffix array of {@code text}, in which a proper prefix sorts first. */
  public static OffHeapArray suffixArray(Job job, Letters text) {
    return sorted(job, text, text.length() >= MIN_DICTIONARY_LENGTH, worthScouting(job));
  }

  /** As {@link #suffixArray}, for a string whose pieces are known to differ. */
  static OffHeapArray byInduction(Job job, Letters text) {
    return sorted(job, text, false, worthScouting(job));
  }

  private static long worthScouting(Job job) {
    return job.cores() > 1 ? WORTH_SCOUTING_BYTES : Long.MAX_VALUE;
  }

  /** Strings of {@code scoutedBytes} or more get a {@link Scout}. */
  static OffHeapArray sorted(Job job, Letters text, boolean tryDictionary, long scoutedBytes) {
    OffHeapArray array = job.workspace().numbers(text.length(), text.length());
    if (text.length() > 0) {
      new InducedSort(job, job.phase("sorting", PASSES * text.length()), text, array, scoutedBytes)
          .sort(tryDictionary);
    }
    return array;
  }

  /** Replaces each of the {@code indices} by that entry of the {@code table}, on all threads. */
  static void lookUpAll(Job job, OffHeapArray indices, OffHeapArray table) {
    job.forEach(
        Math.ceilDiv(indices.length(), LOOKED_UP_AT_ONCE),
        () -> {
          long[] values = new long[(int) Math.min(LOOKED_UP_AT_ONCE, indices.length())];
          return block -> {
            long from = block * LOOKED_UP_AT_ONCE;
            int count = (int) Math.min(values.length, indices.length() - from);
            for (int i = 0; i < count; i++) {
              values[i] = indices.get(from + i);
            }
            table.gather(values, count, values);
            for (int i = 0; i < count; i++) {
              indices.set(from + i, values[i]);
            }
          };
        });
  }

  /** Expects the array to be all zeros. */
  private void sort(boolean tryDictionary) {
    try (valleys;
        OffHeapArray bounds = countLetters()) {
      long names = tryDictionary ? nameByDictionary() : -1;
      if (names < 0) {
        sortPieces(bounds);
        names = PieceNames.write(job, text, valleys, array);
      }
      sortNames(names);
      seedSortedValleys(bounds);
      induce(bounds, true);
    }
  }

  /** Returns the number of names, or -1 if there are too many for a dictionary. */
  private long nameByDictionary() {
    try (PieceDictionary dictionary = new PieceDictionary(job, text)) {
      if (!dictionary.write(valleys, back)) {
        return -1;
      }
      phase.advance(2 * length);
      return dictionary.nameCount();
    }
  }

  /** Letter c's suffixes are the rows from entry c up to entry c + 1. */
  private OffHeapArray countLetters() {
    OffHeapArray bounds = job.workspace().numbers(text.alphabet() + 1, length);
    job.inBlocks(
        length,
        (from, count) -> {
          text.read(from, count, letters);
          for (int i = 0; i < count; i++) {
            bounds.getAndAdd(letters[i] + 1, 1);
          }
        });
    bounds.accumulate();
    return bounds;
  }

  /** Leaves the valleys at the front of the array, ordered by their pieces. */
  private void sortPieces(OffHeapArray bounds) {
    try (OffHeapArray lastSlots = freeSlots(bounds, -1)) {
      valleys.forEach(
          (found, count, _) -> {
            text.gather(found, count, letters);
            for (int i = 0; i < count; i++) {
              array.set(lastSlots.getAndAdd(letters[i], -1), found[i]);
            }
          });
    }
    induce(bounds, false);
    job.inBlocks(length, this::packValleys);
  }

  private void packValleys(long from, int count) {
    long next = packed;
    for (int i = 0; i < count; i++) {
      long position = ~array.get(from + i);
      array.set(next, position);
      next += -position >>> 63;
    }
    packed = next;
  }

  /** Leaves at the front of the array the suffix array of the names at its back. */
  private void sortNames(long names) {
    if (names < valleyCount) {
      front.clear(0, valleyCount);
      new InducedSort(job, phase, new Letters(back, names), front, scoutedBytes).sort(false);
    } else {
      job.inBlocks(
          valleyCount,
          (from, count) -> {
            for (int i = 0; i < count; i++) {
              front.set(back.get(from + i), from + i);
            }
          });
    }
  }

  /**
   * Turns the sorted names into valleys, moves those to the ends of their buckets, and clears the
   * rest. Counting each letter's valleys spares every one of them a random read of the text.
   */
  private void seedSortedValleys(OffHeapArray bounds) {
    try (OffHeapArray counts = job.workspace().numbers(text.alphabet(), length)) {
      valleys.forEach(
          (found, count, before) -> {
            text.gather(found, count, letters);
            for (int i = 0; i < count; i++) {
              back.set(before + i, found[i]);
              counts.getAndAdd(letters[i], 1);
            }
          });
      lookUpAll(job, front, back);
      array.clear(valleyCount, length);
      long unmoved = valleyCount;
      for (long letter = text.alphabet() - 1; unmoved > 0; letter--) {
        long slot = bounds.get(letter + 1);
        for (long first = unmoved - counts.get(letter); unmoved > first; ) {
          job.checkpoint(--unmoved);
          long valley = array.get(unmoved);
          array.set(unmoved, 0);
          array.set(--slot, valley);
        }
      }
    }
  }

  private void induce(OffHeapArray bounds, boolean whole) {
    for (int direction = 1; direction >= -1; direction -= 2) {
      try (OffHeapArray slots = freeSlots(bounds, direction)) {
        Induction induction = new Induction(text, array, slots, direction, whole);
        if (text.byteSize() >= scoutedBytes) {
          induction.runWithScout(job, phase);
        } else {
          induction.run(phase);
        }
      }
    }
  }

  /** The slot at which each bucket starts to fill, in this direction. */
  private OffHeapArray freeSlots(OffHeapArray bounds, int direction) {
    OffHeapArray slots = job.workspace().numbers(text.alphabet(), length);
    int back = direction > 0 ? 0 : 1;
    job.inBlocks(
        text.alphabet(),
        (from, count) -> {
          for (int i = 0; i < count; i++) {
            slots.set(from + i, bounds.get(from + i + back) - back);
          }
        });
    return slots;
  }
}
