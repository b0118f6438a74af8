package org.sufsel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.comparison.StringSelector;
import org.sufsel.ranks.RankSet;

/**
 * What a list would hold at some ranks if it were sorted, found without sorting it.
 *
 * {@snippet :
 * MultiSelection.elements(List.of(7, 1, 5, 1, 9), Integer::compare, Ranks.of(1, 3)); // [1, 7]
 * }
 *
 * <p>Results are unmodifiable and in rank order, with one entry for each rank. Among equal elements
 * any may be returned. The input is not changed, and only the comparator looks at an element, so
 * null is allowed if it allows it. Its exceptions are passed on. If it is no total order, a call
 * returns some elements or throws {@link IllegalArgumentException}.
 *
 * <p>B is the bound that {@link Engine#COMPARISON} defines. A call takes under 25 bytes of heap for
 * each of the N elements, and stops with {@link java.util.concurrent.CancellationException} if its
 * thread is interrupted.
 */
public final class MultiSelection {
  private MultiSelection() {}

  /**
   * Returns the elements at the given ranks, in O(B + N) comparisons and time in the worst case.
   *
   * @throws OutOfRangeException if a single rank is outside the list
   */
  @SuppressWarnings("exports") // Callers do not need JSpecify.
  public static <T extends @Nullable Object> List<T> elements(
      List<? extends T> elements, Comparator<? super T> comparator, Ranks ranks) {
    Objects.requireNonNull(comparator);
    List<? extends T> indexed = randomAccess(elements);
    return select(
        indexed, _ -> 1, (_, a, b) -> comparator.compare(indexed.get(a), indexed.get(b)), ranks);
  }

  /**
   * Returns the strings at the given ranks in lexicographic order, where a prefix sorts first.
   *
   * <p>It takes O(B + N + L) comparisons of symbols, where L counts the symbols that tell the
   * wanted strings from the others. A string that is not {@link RandomAccess} is copied first.
   *
   * @throws OutOfRangeException if a single rank is outside the list
   */
  @SuppressWarnings("exports") // Callers do not need JSpecify.
  public static <T extends @Nullable Object, S extends List<? extends T>> List<S> strings(
      List<? extends S> strings, Comparator<? super T> comparator, Ranks ranks) {
    Objects.requireNonNull(comparator);
    List<List<? extends T>> indexed = new ArrayList<>(strings.size());
    for (List<? extends T> string : strings) {
      indexed.add(randomAccess(string));
    }
    return select(
        randomAccess(strings),
        string -> indexed.get(string).size(),
        (at, a, b) -> comparator.compare(indexed.get(a).get(at), indexed.get(b).get(at)),
        ranks);
  }

  /** The list itself if it can be indexed in constant time, or else a copy that can. */
  static <T extends @Nullable Object> List<T> randomAccess(List<T> list) {
    return list instanceof RandomAccess ? list : new ArrayList<>(list);
  }

  private static <T extends @Nullable Object> List<T> select(
      List<? extends T> items,
      IntUnaryOperator lengths,
      StringSelector.SymbolOrder order,
      Ranks ranks) {
    RankSet wanted = ranks.resolve(items.size());
    int[] found =
        Settings.defaults()
            .run(job -> StringSelector.select(job, items.size(), lengths, order, wanted));
    List<T> selected = new ArrayList<>(found.length);
    for (int index : found) {
      selected.add(items.get(index));
    }
    return Collections.unmodifiableList(selected);
  }
}
