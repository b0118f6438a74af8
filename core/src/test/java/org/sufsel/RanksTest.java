package org.sufsel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

class RanksTest {
  @Test
  void ranksAndPositionsPrintAsTheyWereAskedFor() {
    assertThat(Ranks.union(List.of(Ranks.of(7, 3), Ranks.window(5, 2), Ranks.parse("50%"))))
        .hasToString("Ranks[7,3,5+2,50%]");
    assertThat(Ranks.all()).hasToString("Ranks[0:]");
    assertThat(Positions.stride(1, 9, 2)).hasToString("Positions[1:9:2]");
    assertThat(Positions.of(new long[1000]).toString()).hasSizeLessThan(120).endsWith("...]");
  }

  @Test
  void consecutiveRanksMakeTheRangeThatASearchGives() {
    RankRange found = Suffixes.of(Text.of("banana")).find(Text.of("an"));
    assertThat(Ranks.of(2, 1).asRange(6)).contains(found);
    assertThat(Ranks.of(1, 3).asRange(6)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> new RankRange(2, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
      7                        | 7
      -1                       | 9
      -10                      | 0
      50%                      | 5
      19.99%                   | 1
      100%                     | 9
      0%,-0                    | 0
      2:5                      | 2 3 4
      -3:                      | 7 8 9
      :-8                      | 0 1
      80%:100%                 | 8 9
      -20%:                    | 8 9
      ::4                      | 0 4 8
      ::-4                     | 1 5 9
      7:2:-2                   | 3 5 7
      5:2                      | ''
      8:99999999999999999999   | 8 9
      ::99999999999999999999   | 0
      50%+2                    | 5 6
      -2+9                     | 8 9
      8+99999999999999999999   | 8 9
      100%+1                   | ''
      9, 3,3 ,2:5              | 2 3 4 9
      """)
  void theSyntaxOnTenRows(String list, String expected) {
    assertThat(
            members(Ranks.parse(list), 10)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "1,,2", "x", "1.5", "1e3", "%", ".%", "+3", "3+", "3+-1", "1:2:3:4", "::0", "--1",
        "1:2+3", "٣"
      })
  void malformedItemsAreRefused(String list) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranks.parse(list))
        .withMessageContaining("malformed rank");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "-11", "100.1%", "99999999999999999999"})
  void aSingleRankOutsideTheTextNamesTheValidOnes(String rank) {
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> Ranks.parse(rank).resolve(10))
        .withMessageContainingAll(rank, "0 to 9");
  }

  @Test
  void hugeTextsNeedNoListAndLoseNoPrecision() {
    long rows = (1L << 45) + 7;
    assertThat(Ranks.parse("::100").resolve(rows).next(rows - 150)).isEqualTo(35_184_372_088_700L);
    assertThat(Ranks.parse("33.333333333333333333%").resolve(3L << 40).next(0))
        .isEqualTo((1L << 40) - 1);
    assertThat(Ranks.quantiles(1L << 40).resolve(rows).next(rows - 33)).isEqualTo(rows - 33);
  }

  @Test
  void unionsEqualListingEveryMember() {
    Seeds.forEach(
        500,
        random -> {
          long rows = random.nextInt(1, 1000);
          TreeSet<Long> expected = new TreeSet<>();
          List<Ranks> parts = new ArrayList<>();
          for (int part = random.nextInt(random.nextBoolean() ? 5 : 30); part > 0; part--) {
            long from = random.nextLong(rows);
            long to = from + random.nextLong(rows);
            long step = random.nextInt(1, 9);
            if (random.nextBoolean()) {
              parts.add(Ranks.stride(from, to, step));
              LongStream.iterate(from, rank -> rank < Math.min(to, rows), rank -> rank + step)
                  .forEach(expected::add);
            } else {
              parts.add(Ranks.quantiles(to + 1));
              LongStream.rangeClosed(1, to).map(j -> rows * j / (to + 1)).forEach(expected::add);
            }
          }
          assertThat(members(Ranks.union(parts), rows).boxed().toList())
              .isEqualTo(List.copyOf(expected));
          assertThat(Ranks.union(parts).resolve(rows).count(0, rows)).isEqualTo(expected.size());
          try (Job job = Jobs.ample()) {
            RankSet prepared = Ranks.union(parts).resolve(rows).prepared(job, rows);
            assertThat(members(prepared).boxed().toList()).isEqualTo(List.copyOf(expected));
          }
        });
  }

  private static LongStream members(Ranks ranks, long rows) {
    return members(ranks.resolve(rows));
  }

  private static LongStream members(RankSet set) {
    return LongStream.iterate(
        set.next(0), rank -> rank != RankSet.NONE, rank -> set.next(rank + 1));
  }
}
