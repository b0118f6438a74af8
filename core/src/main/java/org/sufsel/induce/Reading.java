package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * The suffixes that one block of an {@link Induction} places, with their first letters.
 *
 * <p>Reading those letters is most of the time, and Java has no prefetch. So it is done in short
 * loops without branches, whose cache misses overlap.
 */
final class Reading {
  /** For each entry that places a suffix: its offset in the block, and the new entry. */
  final int[] offsets;

  final long[] entries;
  final long[] letters;
  int count;

  private final Letters text;
  private final OffHeapArray array;
  private final int direction;
  private final long[] previous;

  Reading(Letters text, OffHeapArray array, int direction) {
    this.text = text;
    this.array = array;
    this.direction = direction;
    this.offsets = new int[(int) Math.min(Job.BLOCK, text.length())];
    this.entries = new long[offsets.length];
    this.letters = new long[offsets.length];
    this.previous = new long[offsets.length];
  }

  /** Reads the {@code size} entries that the pass meets after so many steps. */
  void read(long step, int size) {
    list(direction > 0 ? step : text.length() - 1 - step, size);
    if (count > 0) { // After a long stretch of empty slots, the JIT would take its loops for cold.
      readLetters();
    }
  }

  /** Reads what the empty suffix, which has no entry, would place. */
  void readLastSuffix() {
    entries[0] = text.length() - 1;
    count = 1;
    readLetters();
  }

  private void list(long index, int size) {
    int listed = 0;
    for (int offset = 0; offset < size; offset++, index += direction) {
      long entry = array.get(index);
      offsets[listed] = offset;
      entries[listed] = entry - 1;
      listed += (int) (-entry >>> 63);
    }
    count = listed;
  }

  /** Also marks each suffix whose own predecessor will not be this pass's to place. */
  private void readLetters() {
    text.gatherPairs(entries, count, letters, previous);
    for (int i = 0; i < count; i++) {
      entries[i] ^= ((previous[i] - letters[i]) * direction) >> 63;
    }
  }
}
