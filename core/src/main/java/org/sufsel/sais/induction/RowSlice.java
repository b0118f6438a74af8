package org.sufsel.sais.induction;

import java.util.Arrays;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.store.PackedArray;

/**
 * The rows of one range of light names, which fit the cache and are induced in place, as SA-IS does
 * for the whole array.
 *
 * <p>A row is a position and a link, as {@link NameInduction} defines it. In the L pass, a negative
 * position marks a row that is not L-type. In the S pass it marks a dropped name.
 */
final class RowSlice {
  private static final long SEED = Long.MIN_VALUE;

  private final LevelText text;
  private final PackedArray groups;
  private final long[] rows;
  private final int[] pointers;
  private final long[] block;
  private final int positionBits;
  private final long positionMask;
  private long firstName;
  private int names;
  private int size;
  private int seeds;

  RowSlice(LevelText text, PackedArray groups, InductionBuffers buffers, int positionBits) {
    this.text = text;
    this.groups = groups;
    this.rows = buffers.slice;
    this.pointers = buffers.pointers;
    this.block = buffers.listed.entries;
    this.positionBits = positionBits;
    this.positionMask = (1L << positionBits) - 1;
  }

  /** Points at each bucket's first row, or going down at its end. */
  void start(NameRanges ranges, int range, boolean upwards) {
    firstName = ranges.firstName(range);
    names = (int) (ranges.firstName(range + 1) - firstName);
    size = (int) ranges.size(range);
    seeds = 0;
    int row = 0;
    for (int from = 0; from < names; from += block.length) {
      int count = Math.min(block.length, names - from);
      groups.peek(firstName + from, block, 0, count);
      row = upwards ? findHeads(from, count, row) : findTails(from, count, row);
    }
    pointers[names] = row;
  }

  /** Collects the LMS suffixes {@code [from, to)} at the front. They come in order. */
  void addSeeds(Batch batch, int from, int to) {
    for (int i = from; i < to; i++, seeds++) {
      rows[2 * seeds] = (batch.symbols[i] - firstName) << positionBits | batch.entries[i];
      rows[2 * seeds + 1] = batch.before[i];
    }
  }

  /** Moves each LMS suffix to the end of its bucket, and marks all other rows as empty. */
  void placeSeeds() {
    Induction.expect(seeds <= size);
    Arrays.fill(rows, 2 * seeds, 2 * size, -1);
    for (int i = seeds - 1, row = size; i >= 0; i--) {
      long entry = rows[2 * i];
      long link = rows[2 * i + 1];
      rows[2 * i] = -1;
      rows[2 * i + 1] = -1;
      row = Math.min(row, pointers[(int) (entry >>> positionBits) + 1]) - 1;
      rows[2 * row] = entry | SEED;
      rows[2 * row + 1] = link;
    }
  }

  /** Puts a queue's prepared entries in their buckets. */
  void place(Batch batch, boolean upwards) {
    int step = upwards ? 1 : -1;
    int offset = upwards ? 0 : -1;
    for (int i = 0, count = batch.size; i < count; i++) {
      long entry = batch.entries[i];
      int name = (int) (entry >>> positionBits);
      int pointer = pointers[name];
      pointers[name] = pointer + step;
      rows[2 * (pointer + offset)] = entry & positionMask;
      rows[2 * (pointer + offset) + 1] = batch.before[i];
    }
  }

  /** Puts the kept entries {@code [from, to)} back in the rows that they had in the L pass. */
  void restore(Batch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      int row = (int) (batch.entries[i] >>> positionBits);
      rows[2 * row] = batch.entries[i] & positionMask;
      rows[2 * row + 1] = batch.before[i];
    }
  }

  /**
   * Copies the rows that come after the first {@code done} of the pass to {@code target}, in the
   * pass's order. What they induce within the slice is placed on the way.
   */
  void scan(int done, boolean upwards, Batch target) {
    int step = upwards ? 1 : -1;
    int first = upwards ? done : size - 1 - done;
    target.size = Math.min(target.entries.length, size - done);
    for (int i = 0; (i = copyUntilInside(first, step, target, i)) < target.size; i++) {
      induce((target.entries[i] & positionMask) - 1, target.before[i] - 1, upwards);
    }
  }

  /** Copies rows up to and including one that induces within the slice, and returns its index. */
  private int copyUntilInside(int firstRow, int step, Batch target, int from) {
    long[] positions = target.entries;
    long[] links = target.before;
    long firstLink = firstName + 1;
    int i = from;
    for (int row = 2 * (firstRow + step * from); i < target.size; i++, row += 2 * step) {
      long link = rows[row + 1];
      positions[i] = rows[row];
      links[i] = link;
      if (Long.compareUnsigned(link - firstLink, names) < 0) {
        break;
      }
    }
    return i;
  }

  private void induce(long position, long name, boolean upwards) {
    int bucket = (int) (name - firstName);
    int row = upwards ? pointers[bucket]++ : --pointers[bucket];
    long code = text.codeBefore(position, text.wordBefore(position));
    rows[2 * row] = position;
    rows[2 * row + 1] = NameInduction.link(code, name, upwards);
  }

  private int findHeads(int from, int count, int firstRow) {
    int row = firstRow;
    for (int i = 0; i < count; i++) {
      pointers[from + i] = row;
      row += (int) NameRanges.rows(block[i]);
    }
    return row;
  }

  /**
   * Also puts each group in its bucket's first row, where it stays only if the name was dropped.
   */
  private int findTails(int from, int count, int firstRow) {
    int row = firstRow;
    for (int i = 0; i < count; i++) {
      rows[2 * row] = ~(block[i] >>> 1);
      rows[2 * row + 1] = 0;
      row += (int) NameRanges.rows(block[i]);
      pointers[from + i] = row;
    }
    return row;
  }
}
