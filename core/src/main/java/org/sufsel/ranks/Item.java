package org.sufsel.ranks;

import org.jspecify.annotations.Nullable;

/** One item of a list of ranks or positions, before the number of rows is known. */
sealed interface Item {
  /** Adds what this item means among {@code rows} rows. Errors call a member a {@code noun}. */
  void addTo(RankSetBuilder set, long rows, String noun);

  /** The error for a single rank or position outside the text. */
  static IndexOutOfBoundsException outOfRange(Object item, long rows, String noun) {
    String valid =
        rows == 0
            ? "the text is empty"
            : "%ss are 0-based, and run from 0 to %d".formatted(noun, rows - 1);
    return new IndexOutOfBoundsException("%s %s is out of range: %s".formatted(noun, item, valid));
  }

  /** {@code 7}, {@code -1} or {@code 50%}. */
  record Single(RankIndex index) implements Item {
    @Override
    public void addTo(RankSetBuilder set, long rows, String noun) {
      long rank = index.isHundredPercent() ? rows - 1 : index.resolve(rows);
      if (rank < 0 || rank >= rows) {
        throw outOfRange(index, rows, noun);
      }
      set.add(rank);
    }
  }

  /** {@code A+K}. */
  record Window(RankIndex start, long count) implements Item {
    @Override
    public void addTo(RankSetBuilder set, long rows, String noun) {
      long from = Math.clamp(start.resolve(rows), 0, rows);
      set.addRange(from, from + Math.min(count, rows - from));
    }
  }

  /** {@code A:B:STEP}, with the members of a Python slice. */
  record Slice(@Nullable RankIndex start, @Nullable RankIndex stop, long step) implements Item {
    @Override
    public void addTo(RankSetBuilder set, long rows, String noun) {
      if (step > 0) {
        long from = start == null ? 0 : Math.clamp(start.resolve(rows), 0, rows);
        long to = stop == null ? rows : Math.clamp(stop.resolve(rows), 0, rows);
        set.addStride(from, to, step);
        return;
      }
      long last = start == null ? rows - 1 : Math.clamp(start.resolve(rows), -1, rows - 1);
      long before = stop == null ? -1 : Math.clamp(stop.resolve(rows), -1, rows - 1);
      if (before < last) {
        // The same members in ascending order: the lowest is a whole number of steps below last.
        set.addStride(last - (last - before - 1) / -step * -step, last + 1, -step);
      }
    }
  }

  /** The ranks that cut the rows into equal pieces. */
  record Quantiles(long pieces) implements Item {
    @Override
    public void addTo(RankSetBuilder set, long rows, String noun) {
      set.addQuantiles(rows, pieces);
    }
  }
}
