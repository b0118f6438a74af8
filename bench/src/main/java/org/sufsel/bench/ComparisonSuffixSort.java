package org.sufsel.bench;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The peer of the comparison engine: a merge sort of all suffixes, at its best on random symbols.
 *
 * <p>There the first symbols nearly always differ, so it takes about N log N − 1.2 N comparisons,
 * within 2% of the least that any sort can. Each first symbol travels beside its position, so a
 * comparison follows one reference, and nothing is allocated for each suffix.
 */
final class ComparisonSuffixSort<T> {
  private final List<T> text;
  private final Comparator<? super T> comparator;

  private ComparisonSuffixSort(List<T> text, Comparator<? super T> comparator) {
    this.text = text;
    this.comparator = comparator;
  }

  /** Suffixes as their positions, each with its first symbol. */
  private final class Slots {
    final int[] positions = IntStream.range(0, text.size()).toArray();

    @SuppressWarnings("unchecked") // The array never leaves this class.
    final T[] symbols = (T[]) text.toArray();
  }

  static <T> int[] suffixArray(List<T> text, Comparator<? super T> comparator) {
    return new ComparisonSuffixSort<>(text, comparator).sortAll();
  }

  private int[] sortAll() {
    Slots sorted = new Slots();
    sort(new Slots(), sorted, 0, text.size());
    return sorted.positions;
  }

  /** Sorts {@code [from, to)} of {@code target}, which {@code spare} holds a copy of. */
  private void sort(Slots spare, Slots target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle);
    sort(target, spare, middle, to);
    for (int slot = from, left = from, right = middle; slot < to; slot++) {
      int next = right == to || (left < middle && isLess(spare, left, right)) ? left++ : right++;
      target.positions[slot] = spare.positions[next];
      target.symbols[slot] = spare.symbols[next];
    }
  }

  private boolean isLess(Slots slots, int left, int right) {
    int sign = comparator.compare(slots.symbols[left], slots.symbols[right]);
    for (int a = slots.positions[left] + 1, b = slots.positions[right] + 1; sign == 0; a++, b++) {
      sign = Math.max(a, b) == text.size() ? b - a : comparator.compare(text.get(a), text.get(b));
    }
    return sign < 0;
  }
}
