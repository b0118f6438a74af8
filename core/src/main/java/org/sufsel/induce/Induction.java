package org.sufsel.induce;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * One of the two passes of induced sorting. For each entry it meets, it puts the suffix that starts
 * one letter earlier in the next free slot of that letter's bucket. The pass to the right fills
 * buckets from the front with falling suffixes, and the pass back fills them from the end with
 * rising ones.
 *
 * <p>An entry is stored as {@code ~position} if the suffix before it is not this pass's to place.
 * That spares half of all entries a random read of the text.
 *
 * <p>The pass goes a block at a time, from a {@link Reading} of its own or a {@link Scout}'s. A
 * reading holds only up to the first slot that was filled after it may have been made.
 */
final class Induction {
  private static final int BLOCK = Job.BLOCK;
  private static final int MIN_READING = 4;

  private final Letters text;
  private final long length;
  private final OffHeapArray array;
  private final OffHeapArray freeSlots;
  private final int direction;
  private final boolean whole;
  private final Reading own;

  /**
   * A ring over the blocks in the scout's range: the offset of the first slot that was filled since
   * the block came into range, or {@link #BLOCK} if none was.
   */
  private final int[] untouched = new int[Scout.RANGE];

  /** How many entries are done with. */
  private long step;

  /** Twice what the last reading held for, so that little is read in vain inside a run. */
  private int readingSize = BLOCK;

  /**
   * A pass in {@code direction}, 1 or -1, with the next slot of each bucket in {@code freeSlots}.
   * After both passes the array holds every suffix if {@code whole}. Otherwise the valleys are its
   * only entries below -1, and the rest is rubbish.
   */
  Induction(
      Letters text, OffHeapArray array, OffHeapArray freeSlots, int direction, boolean whole) {
    this.text = text;
    this.length = text.length();
    this.array = array;
    this.freeSlots = freeSlots;
    this.direction = direction;
    this.whole = whole;
    this.own = new Reading(text, array, direction);
  }

  void run(Job.Phase phase) {
    placeLastSuffix();
    pass(phase, null);
  }

  void runWithScout(Job job, Job.Phase phase) {
    placeLastSuffix();
    Scout scout = new Scout(() -> new Reading(text, array, direction));
    job.alongside(() -> pass(phase, scout), () -> scout.run(job, length / BLOCK));
  }

  private void placeLastSuffix() {
    if (direction > 0) {
      own.readLastSuffix();
      array.set(freeSlots.getAndAdd(own.letters[0], 1), own.entries[0]);
    }
  }

  private void pass(Job.Phase phase, @Nullable Scout scout) {
    Arrays.fill(untouched, BLOCK);
    for (long block = 0; step < length; block++) {
      finishBlock(block, scout == null ? null : scout.enter(block));
      untouched[Scout.ringIndex(block)] = BLOCK;
      if (block % 16 == 15) {
        phase.advance(16 * BLOCK);
      }
    }
  }

  private void finishBlock(long block, @Nullable Reading scouted) {
    long first = step;
    long end = Math.min(length, first + BLOCK);
    if (scouted != null) {
      place(scouted, untouched[Scout.ringIndex(block)]);
    }
    while (step < end) {
      int size = (int) Math.min(readingSize, end - step);
      own.read(step, size);
      int done = place(own, size);
      readingSize = Math.clamp(done < size ? 2L * done : 2L * readingSize, MIN_READING, BLOCK);
    }
    retire(direction > 0 ? first : length - end, (int) (end - first));
  }

  /** Takes up to {@code size} steps, and returns for how many the reading held. */
  private int place(Reading reading, int size) {
    int[] offsets = reading.offsets;
    long start = direction > 0 ? step : length - 1 - step;
    long stepsInRange = (step / BLOCK + Scout.RANGE) * BLOCK - step;
    int done = size;
    for (int i = 0, count = reading.count; i < count && offsets[i] < done; i++) {
      long slot = freeSlots.getAndAdd(reading.letters[i], direction);
      array.set(slot, reading.entries[i]);
      long ahead = (slot - start) * direction;
      if (ahead < stepsInRange) {
        done = Math.min(done, (int) ahead);
        int index = Scout.ringIndex((step + ahead) / BLOCK);
        untouched[index] = Math.min(untouched[index], (int) (step + ahead) & (BLOCK - 1));
      }
    }
    step += done;
    return done;
  }

  private void retire(long from, int count) {
    if (direction > 0) {
      flipMarks(from, count);
    } else if (whole) {
      clearMarks(from, count);
    }
  }

  /** Readies entries for the pass back. Unless the sort is whole, it drops those that were used. */
  private void flipMarks(long from, int count) {
    long keep = whole ? -1 : 0;
    for (int i = 0; i < count; i++) {
      long entry = array.get(from + i);
      array.set(from + i, ~entry & (keep | entry >> 63));
    }
  }

  private void clearMarks(long from, int count) {
    for (int i = 0; i < count; i++) {
      long entry = array.get(from + i);
      array.set(from + i, entry ^ entry >> 63);
    }
  }
}
