package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Seeds;

class MultiSelectionTest {
  @Test
  void elementsMatchASort() {
    Seeds.forEach(
        500,
        random -> {
          List<Integer> elements =
              random.ints(random.nextInt(1, 400), 0, 1 << random.nextInt(10)).boxed().toList();
          long[] ranks = ranks(random, elements.size());
          assertThat(MultiSelection.elements(elements, Integer::compare, Ranks.of(ranks)))
              .isEqualTo(at(ranks, elements.stream().sorted().toList()));
        });
  }

  @Test
  void stringsMatchASortDespitePrefixesAndRepeats() {
    Seeds.forEach(
        500,
        random -> {
          List<List<Integer>> strings =
              Stream.generate(() -> random.ints(random.nextInt(7), 0, 3).boxed().toList())
                  .limit(random.nextInt(1, 200))
                  .toList();
          long[] ranks = ranks(random, strings.size());
          Comparator<List<Integer>> byDigits =
              Comparator.comparing(string -> string.toString().replaceAll("\\D", ""));
          assertThat(MultiSelection.strings(strings, Integer::compare, Ranks.of(ranks)))
              .isEqualTo(at(ranks, strings.stream().sorted(byDigits).toList()));
        });
  }

  /** The paper's MselMset has no rank to split at, or splits twice at the same element. */
  @Test
  void ranksOnOneSideOfTheMiddleOrAmongEquals() {
    assertThat(select(Ranks.of(2, 3), "d", "a", "c", "b")).containsExactly("c", "d");
    assertThat(select(Ranks.of(0, 1), "c", "a", "b")).containsExactly("a", "b");
    assertThat(select(Ranks.of(0, 1), "a", "a")).containsExactly("a", "a");
    assertThat(select(Ranks.of(0, 3), "b", "b", "a", "b")).containsExactly("a", "b");
  }

  @Test
  void aRefinedStringKeepsTheRankOfItsParent() {
    List<List<String>> strings = List.of(List.of("b", "b"), List.of("a"), List.of("b", "a"));
    assertThat(MultiSelection.strings(strings, String::compareTo, Ranks.of(2)))
        .containsExactly(List.of("b", "b"));
  }

  @Test
  void aLongSharedPrefixIsReadOnceAndWithoutRecursion() {
    int length = 200_000;
    List<List<Integer>> strings =
        List.of(Collections.nCopies(length + 1, 0), Collections.nCopies(length, 0));
    AtomicLong calls = new AtomicLong();
    List<List<Integer>> least =
        MultiSelection.strings(
            strings, (a, b) -> calls.incrementAndGet() > 0 ? a - b : 0, Ranks.of(0));
    assertThat(least.getFirst().size()).isEqualTo(length);
    assertThat(calls).hasValue(length);
  }

  @Test
  void nullsEmptyListsAndBadRanks() {
    assertThat(select(Ranks.of(0, 2), "b", null, "a")).containsExactly(null, "b");
    assertThat(select(Ranks.all())).isEmpty();
    assertThatThrownBy(() -> select(Ranks.of(1), "a"))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static List<String> select(Ranks ranks, String... elements) {
    Comparator<String> order = Comparator.nullsFirst(Comparator.naturalOrder());
    return MultiSelection.elements(Arrays.asList(elements), order, ranks);
  }

  private static long[] ranks(SplittableRandom random, int size) {
    return random.longs(1 << random.nextInt(9), 0, size).sorted().distinct().toArray();
  }

  private static <T> List<T> at(long[] ranks, List<T> sorted) {
    return Arrays.stream(ranks).mapToObj(rank -> sorted.get((int) rank)).toList();
  }
}
