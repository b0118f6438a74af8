package org.sufsel.comparison;

import java.util.Arrays;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * An integer for each symbol, which records the equalities that a selection has found.
 *
 * <p>Equal names mean equal symbols. The converse holds along the common prefix of two selected
 * suffixes: a key told them apart, and every fusion before that joined columns of equal names. So
 * they have the same common prefix in the names as in the text, and it costs no comparison.
 *
 * <p>A symbol's name is a position that holds an equal symbol, at first its own. So names do not
 * keep the order of the symbols.
 */
final class SymbolNames {
  static final int BYTES_PER_POSITION = Integer.BYTES;

  private final int[] names;

  SymbolNames(int positions, WorkCounter counter) {
    names = counter.ints(positions);
    for (int position = 0; position < positions; position++) {
      counter.step();
      names[position] = position;
    }
  }

  int length() {
    return names.length;
  }

  /** Records that the symbol at {@code position} equals the one at {@code model}. */
  void equate(int position, int model) {
    names[position] = names[model];
  }

  /** The common prefix of the names from two different positions, found by reading them. */
  int match(int a, int b) {
    return Arrays.mismatch(names, a, names.length, names, b, names.length);
  }

  OffHeapArray copy(Job job) {
    OffHeapArray copy = job.workspace().numbers(names.length, names.length);
    for (int i = 0; i < names.length; i++) {
      job.checkpoint(i);
      copy.set(i, names[i]);
    }
    return copy;
  }
}
