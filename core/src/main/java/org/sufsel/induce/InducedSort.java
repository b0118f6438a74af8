package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;

/**
 * Sorts all suffixes of a string in linear time: SA-IS, by Nong, Zhang and Chan.
 *
 * <p>Idea: a suffix is <em>falling</em> (L) if it is larger than the next one, and otherwise
 * <em>rising</em> (S). Once the suffixes at the {@link Valleys} are in order, one pass to the right
 * places every falling suffix from the one after it, and one pass back places every rising one. The
 * same two passes over unsorted valleys sort the pieces between valleys. Naming those pieces gives
 * a string at most half as long, whose suffix array is the order of the valleys.
 *
 * <p>During a pass, an entry is stored as {@code ~position} if that pass must not place its
 * predecessor. This saves a random read of the text for half of all entries.
 *
 * <p>Cost: the array itself, which also holds every shorter string, and two counters per letter.
 * The time goes in random reads of the text. Java has no prefetch, so each pass first {@link #touch
 * touches} what a block of entries will need, in a loop whose cache misses overlap.
 */
public final class InducedSort {
  private static final int BLOCK = 512;

  /** The four passes, and about half as much again for the shorter strings. */
  private static final int PASSES = 6;

  private final Job job;
  private final Job.Phase phase;
  private final Letters text;
  private final long length;
  private final Numbers array;

  /** Keeps the reads of {@link #touch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  private InducedSort(Job job, Job.Phase phase, Letters text, Numbers array) {
    this.job = job;
    this.phase = phase;
    this.text = text;
    this.length = text.length();
    this.array = array;
  }

  /** Returns the suffix array of {@code text}, in which a proper prefix sorts first. */
  public static Numbers suffixArray(Job job, Letters text) {
    Numbers array = job.workspace().numbers(text.length(), text.length());
    if (text.length() > 0) {
      new InducedSort(job, job.phase("sorting", PASSES * text.length()), text, array).sort();
    }
    return array;
  }

  /** Expects the array to be all zeros. */
  private void sort() {
    try (Numbers bounds = countLetters()) {
      long valleys = sortPieces(bounds);
      sortValleys(valleys, namePieces(valleys));
      seedSortedValleys(bounds, valleys);
      induce(bounds, true);
    }
  }

  /** Letter c's suffixes are the rows from entry c up to entry c + 1. */
  private Numbers countLetters() {
    Numbers bounds = job.workspace().numbers(text.alphabet() + 1, length);
    for (long i = 0; i < length; i++) {
      job.checkpoint(i);
      bounds.getAndAdd(text.get(i) + 1, 1);
    }
    bounds.accumulate();
    return bounds;
  }

  /** Leaves the valleys at the front of the array, ordered by their pieces, and counts them. */
  private long sortPieces(Numbers bounds) {
    try (Numbers tails = cursors(bounds, 1)) {
      Valleys valleys = new Valleys(text);
      for (long valley, seen = 0; (valley = valleys.next()) > 0; job.checkpoint(seen++)) {
        array.set(tails.getAndAdd(text.get(valley), -1) - 1, valley);
      }
    }
    induce(bounds, false);
    long count = 0;
    for (long i = 0; i < length; i++) {
      job.checkpoint(i);
      long position = ~array.get(i);
      array.set(count, position);
      count += -position >>> 63;
    }
    array.clear(count, length);
    return count;
  }

  /**
   * Leaves the string of the pieces' names at the back of the array, and returns how many differ.
   * Valleys are at least two apart, so the slot {@code count + valley / 2} is a valley's own.
   */
  private long namePieces(long count) {
    Valleys valleys = new Valleys(text);
    for (long valley, next = length; (valley = valleys.next()) > 0; next = valley) {
      array.set(count + valley / 2, next - valley);
    }
    long names = 0;
    long previous = 0;
    long previousSpan = 0;
    for (long i = 0; i < count; i++) {
      if (i % BLOCK == 0) {
        job.checkpoint();
        touch(i, Math.min(count, i + BLOCK));
        touchSlots(i, Math.min(count, i + BLOCK), count);
      }
      long valley = array.get(i);
      long span = array.get(count + valley / 2);
      if (span != previousSpan || !equalPieces(valley, previous, span)) {
        names++;
      }
      array.set(count + valley / 2, names);
      previous = valley;
      previousSpan = span;
    }
    for (long i = count + (length - 1) / 2, free = length - 1; free >= length - count; i--) {
      long name = array.get(i);
      array.set(free, name - 1);
      free -= -name >>> 63;
    }
    return names;
  }

  /** A piece includes the next valley. The one that runs off the text equals no other. */
  private boolean equalPieces(long a, long b, long span) {
    if (Math.max(a, b) + span == length) {
      return false;
    }
    for (long i = 0; i <= span; i++) {
      if (text.get(a + i) != text.get(b + i)) {
        return false;
      }
    }
    return true;
  }

  /** Leaves the valleys at the front of the array, in the order of their suffixes. */
  private void sortValleys(long count, long names) {
    Numbers front = array.slice(0, count);
    Numbers back = array.slice(length - count, length);
    if (names < count) {
      front.clear(0, count);
      new InducedSort(job, phase, new Letters(back, names), front).sort();
    } else {
      for (long i = 0; i < count; i++) {
        job.checkpoint(i);
        front.set(back.get(i), i);
      }
    }
    Valleys valleys = new Valleys(text);
    for (long i = count - 1; i >= 0; i--) {
      back.set(i, valleys.next());
    }
    for (long i = 0; i < count; i++) {
      job.checkpoint(i);
      front.set(i, back.get(front.get(i)));
    }
  }

  /** Moves the sorted valleys to the ends of their buckets, and clears the rest. */
  private void seedSortedValleys(Numbers bounds, long count) {
    array.clear(count, length);
    try (Numbers tails = cursors(bounds, 1)) {
      for (long to = count; to > 0; to -= BLOCK) {
        long from = Math.max(0, to - BLOCK);
        job.checkpoint();
        touch(from, to);
        for (long i = to - 1; i >= from; i--) {
          long valley = array.get(i);
          array.set(i, 0);
          array.set(tails.getAndAdd(text.get(valley), -1) - 1, valley);
        }
      }
    }
  }

  /**
   * Leaves every suffix in place if {@code whole}, or else just the valleys, as negative entries.
   */
  private void induce(Numbers bounds, boolean whole) {
    try (Numbers heads = cursors(bounds, 0)) {
      placeFalling(heads, length - 1); // It follows from the empty suffix, which has no entry.
      for (long from = 0; from < length; from += BLOCK) {
        long to = Math.min(length, from + BLOCK);
        touch(from, to);
        induceFalling(heads, from, to, whole ? -1 : 0);
        phase.advance(to - from);
      }
    }
    try (Numbers tails = cursors(bounds, 1)) {
      for (long to = length; to > 0; to -= BLOCK) {
        long from = Math.max(0, to - BLOCK);
        touch(from, to);
        induceRising(tails, from, to, whole ? -1 : 0);
        phase.advance(to - from);
      }
    }
  }

  /**
   * Flips each entry for the next pass. Those that are used up are kept only under {@code keep}.
   */
  private void induceFalling(Numbers heads, long from, long to, long keep) {
    for (long i = from; i < to; i++) {
      long entry = array.get(i);
      array.set(i, ~entry & (keep | entry >> 63));
      if (entry > 0) {
        placeFalling(heads, entry - 1);
      }
    }
  }

  private void induceRising(Numbers tails, long from, long to, long restore) {
    for (long i = to - 1; i >= from; i--) {
      long entry = array.get(i);
      array.set(i, entry ^ (restore & entry >> 63));
      if (entry > 0) {
        placeRising(tails, entry - 1);
      }
    }
  }

  private void placeFalling(Numbers heads, long position) {
    long letter = text.get(position);
    long afterRise = (text.get(before(position)) - letter) >> 63;
    array.set(heads.getAndAdd(letter, 1), position ^ afterRise);
  }

  private void placeRising(Numbers tails, long position) {
    long letter = text.get(position);
    long afterFall = (letter - text.get(before(position)) | position - 1) >> 63;
    array.set(tails.getAndAdd(letter, -1) - 1, position ^ afterFall);
  }

  /** The position before, or 0 for an entry that is not positive. */
  private static long before(long entry) {
    return (entry - 1) & ~((entry - 1) >> 63);
  }

  /** A moving index for each bucket: its start if {@code side} is 0, and its end if it is 1. */
  private Numbers cursors(Numbers bounds, int side) {
    Numbers cursors = job.workspace().numbers(text.alphabet(), length);
    cursors.bytes().copyFrom(bounds.slice(side, text.alphabet() + side).bytes());
    return cursors;
  }

  private void touch(long from, long to) {
    long sum = 0;
    for (long i = from; i < to; i++) {
      sum += text.get(before(array.get(i)));
    }
    touched = sum;
  }

  private void touchSlots(long from, long to, long firstSlot) {
    long sum = 0;
    for (long i = from; i < to; i++) {
      sum += array.get(firstSlot + array.get(i) / 2);
    }
    touched = sum;
  }
}
