package org.sufsel.comparison;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;

/** The symbols of a list with constant-time access, in the order of a comparator. */
public record ListSymbols<T extends @Nullable Object>(
    List<? extends T> symbols, Comparator<? super T> comparator) implements Order {

  @Override
  public int compare(int a, int b) {
    return comparator.compare(symbols.get(a), symbols.get(b));
  }

  /**
   * Returns how many suffixes sort before a pattern, and how many start with it, in O(N)
   * comparisons. The comparator checks the type of the pattern's symbols.
   */
  public long[] find(Job job, List<?> pattern) {
    @SuppressWarnings("unchecked")
    List<? extends T> string = (List<? extends T>) pattern;
    int length = symbols.size();
    // No suffix matches more than the whole text, so one more symbol decides.
    int size = (int) Math.min(string.size(), length + 1L);
    WorkCounter counter = new WorkCounter(job);
    job.note("engine", "comparison");
    long[] counts = new long[2];
    try (var _ = HeapBudget.reserve(job, length, "symbols", (long) Integer.BYTES * size)) {
      Order across =
          counter.counting((at, i) -> comparator.compare(symbols.get(at), string.get(i)));
      Order within = counter.counting(new ListSymbols<T>(string, comparator));
      ZMatcher matcher = ZMatcher.of(length, size, length, across, within);
      for (int position = 0; position < length; position++) {
        int common = matcher.commonPrefix(position);
        counts[0] += matcher.isBelow(position, common) ? 1 : 0;
        counts[1] += common == size ? 1 : 0;
      }
    }
    job.count("comparisons", counter.comparisons());
    return counts;
  }
}
