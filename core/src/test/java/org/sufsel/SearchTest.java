package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sorting, ranking and finding, as a user of the library meets them. */
class SearchTest {
  @ParameterizedTest
  @EnumSource
  void comparisonsRunOnPastASegment(Engine engine) {
    Suffixes banana = Suffixes.of(Text.of("banana")).withEngine(engine);
    Rows rows = banana.sort(Positions.range(0, 3));
    assertThat(rows.positions()).containsExactly(1, 0, 2);
    assertThatThrownBy(rows::ranks).isInstanceOf(IllegalStateException.class);
    assertThat(banana.rank(Positions.range(0, 3)).ranks()).containsExactly(2, 3, 5);
  }

  @ParameterizedTest
  @EnumSource
  void overlappingMatchesCount(Engine engine) {
    Suffixes suffixes = Suffixes.of(Text.of("aaaa")).withEngine(engine);
    RankRange range = suffixes.find(Text.of("aaa"));
    assertThat(range.count()).isEqualTo(2);
    assertThat(suffixes.select(range.ranks()).positions()).containsExactly(1, 0);
  }

  @ParameterizedTest
  @EnumSource
  void theSentinelShiftsEveryRangeButThatOfTheEmptyPattern(Engine engine) {
    Suffixes suffixes =
        Suffixes.of(Text.of(new byte[] {'a', -1})).withEngine(engine).withSentinel();
    assertThat(suffixes.findEach(Text.ofDocuments(List.of("", "a", "b", "ÿ", "€", "a€"))))
        .containsExactly(
            new RankRange(0, 3),
            new RankRange(1, 2),
            new RankRange(2, 2),
            new RankRange(2, 3),
            new RankRange(3, 3),
            new RankRange(2, 2));
  }

  @ParameterizedTest
  @EnumSource
  void noMatchCrossesDocuments(Engine engine) {
    Suffixes suffixes = Suffixes.of(Text.ofDocuments(List.of("ab", "cab"))).withEngine(engine);
    assertThat(suffixes.findEach(Text.ofDocuments(List.of("ab", "bc", "b\0c", "b\0"))))
        .map(RankRange::count)
        .containsExactly(2L, 0L, 0L, 0L);
    assertThat(suffixes.findEach(Text.ofDocuments(List.<String>of()))).isEmpty();
  }

  @Test
  void ranksAndPositionsAreCountedWithoutAText() {
    assertThat(Positions.parse("1::2").count(1L << 45)).isEqualTo(1L << 44);
    assertThat(Ranks.parse("::2,::3").count(600)).isEqualTo(400);
  }

  @Test
  void aPositionOutsideTheTextIsNamed() {
    assertThatThrownBy(() -> Suffixes.of(Text.of("abc")).rank(Positions.of(3)))
        .hasMessage("position 3 is out of range: positions are 0-based, and run from 0 to 2");
  }
}
