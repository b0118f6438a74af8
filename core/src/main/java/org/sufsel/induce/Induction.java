package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;

/**
 * One of the two passes of induced sorting. For each entry it meets, it puts the suffix that starts
 * one letter earlier in the next free slot of that letter's bucket. The pass to the right fills
 * buckets from the front with falling suffixes, and the pass back fills them from the end with
 * rising ones.
 *
 * <p>An entry is stored as {@code ~position} if the suffix before it is not this pass's to place.
 * That spares half of all entries a random read of the text.
 *
 * <p>Those reads are most of the time, and Java has no prefetch. So the pass goes a block at a
 * time, in short loops without branches, whose cache misses overlap. A block ends early at the
 * first slot that it has itself filled.
 */
final class Induction {
  private static final int MIN_BLOCK = 4;

  private final Letters text;
  private final Numbers array;
  private final Numbers freeSlots;
  private final int direction;

  /** For each entry of the block that places a suffix: where it is, and that suffix. */
  private final int[] offsets;

  private final long[] positions;
  private final long[] letters;
  private final long[] previous;

  /**
   * A pass in {@code direction}, 1 or -1, with the next slot of each bucket in {@code freeSlots}.
   */
  Induction(Letters text, Numbers array, Numbers freeSlots, int direction) {
    this.text = text;
    this.array = array;
    this.freeSlots = freeSlots;
    this.direction = direction;
    this.offsets = new int[(int) Math.min(Job.BLOCK, text.length())];
    this.positions = new long[offsets.length];
    this.letters = new long[offsets.length];
    this.previous = new long[offsets.length];
  }

  /**
   * After both passes the array holds every suffix if {@code whole}. Otherwise the valleys are its
   * only entries below -1, and the rest is rubbish.
   */
  void run(Job.Phase phase, boolean whole) {
    long start = direction > 0 ? 0 : text.length() - 1;
    if (direction > 0) { // The last suffix follows from the empty one, which has no entry.
      positions[0] = text.length() - 1;
      readLetters(1);
      array.set(freeSlots.getAndAdd(letters[0], 1), positions[0]);
    }
    int size = offsets.length;
    long unreported = 0;
    for (long left = text.length(); left > 0; ) {
      size = (int) Math.min(size, left);
      int count = list(start, size);
      readLetters(count);
      int done = place(start, size, count);
      retire(direction > 0 ? start : start - done + 1, done, whole ? -1 : 0);
      start += (long) direction * done;
      left -= done;
      size = Math.min(Math.max(MIN_BLOCK, 2 * done), offsets.length);
      unreported += done;
      if (unreported >= 16 * Job.BLOCK) {
        phase.advance(unreported);
        unreported = 0;
      }
    }
  }

  private int list(long start, int size) {
    int count = 0;
    long index = start;
    for (int offset = 0; offset < size; offset++, index += direction) {
      long entry = array.get(index);
      offsets[count] = offset;
      positions[count] = entry - 1;
      count += (int) (-entry >>> 63);
    }
    return count;
  }

  /** Also marks each position whose own predecessor will not be this pass's to place. */
  private void readLetters(int count) {
    text.gatherPairs(positions, count, letters, previous);
    for (int i = 0; i < count; i++) {
      positions[i] ^= ((previous[i] - letters[i]) * direction) >> 63;
    }
  }

  /** Returns how many entries of the block are done with. */
  private int place(long start, int size, int count) {
    long done = size;
    for (int i = 0; i < count && offsets[i] < done; i++) {
      long slot = freeSlots.getAndAdd(letters[i], direction);
      array.set(slot, positions[i]);
      long offset = (slot - start) * direction;
      if (offset < done) {
        done = offset;
      }
    }
    return (int) done;
  }

  /**
   * The pass to the right flips every mark, for the pass back, which then clears them. Unless
   * {@code keep} is all ones, the first drops the entries that it has used, and the second leaves
   * the marks.
   */
  private void retire(long from, int count, long keep) {
    if (direction > 0) {
      for (int i = 0; i < count; i++) {
        long entry = array.get(from + i);
        array.set(from + i, ~entry & (keep | entry >> 63));
      }
    } else if (keep != 0) {
      for (int i = 0; i < count; i++) {
        long entry = array.get(from + i);
        array.set(from + i, entry ^ entry >> 63);
      }
    }
  }
}
