package org.sufsel.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.SymbolWidth;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

/**
 * Watches the selector from inside, under every order of the worklist, since one can hide a fault.
 */
class SuffixSelectorTest {
  /** Checking every invariant before every pass is cubic. */
  private static final int LONGEST_CHECKED = 120;

  private enum Discipline {
    STACK,
    QUEUE,
    RANDOM
  }

  /** The texts on which the algorithm as printed goes wrong; docs/algorithm.md says how. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "aa",
        "aaa",
        "aaab",
        "baba",
        "abab",
        "aaabab",
        "aababa",
        "aaababa",
        "ababaa",
        "aabaab",
        "babaaaba",
        "acbcacbcacb",
        "cbacacaacba"
      })
  void counterexamplesWithEveryRankSet(String word) {
    Case text = new Case(word.chars().toArray());
    int rows = word.length() + 1;
    for (int set = 0; set < 1 << rows; set++) {
      int members = set;
      text.checkInEveryOrder(LongStream.range(0, rows).filter(r -> (members >> r & 1) != 0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void families(Family family) {
    for (int length : new int[] {62, 119, 1 << 10, 1 << 13}) {
      Case text = new Case(family.text(length));
      text.checkInEveryOrder(LongStream.rangeClosed(0, length));
      text.checkInEveryOrder(LongStream.of(length / 2));
      text.checkInEveryOrder(LongStream.rangeClosed(0, length).filter(rank -> rank % 29 == 3));
    }
  }

  @Test
  void randomRepetitiveTexts() {
    Seeds.forEach(
        600,
        random -> {
          int[] text = new int[random.nextInt(1, 80)];
          int letters = random.nextInt(2, 7);
          int period = random.nextInt(1, 12);
          for (int i = 0; i < text.length; i++) {
            text[i] =
                i < period || random.nextInt(9) == 0 ? random.nextInt(letters) : text[i - period];
          }
          new Case(text)
              .checkInEveryOrder(random.longs(1 << random.nextInt(7), 0, text.length + 1));
        });
  }

  @Test
  void stateTakesAboutAHundredBytesASymbol() {
    long suffixes = 1 << 20;
    assertThat(SuffixSelector.BYTES_PER_SUFFIX + Answer.bytes(suffixes, 0, false) / suffixes)
        .isLessThanOrEqualTo(102);
  }

  /** A text with its brute-force answers. */
  private static final class Case {
    private final int[] text;
    private final Sample sample;
    private final long[] suffixArray;

    Case(int[] text) {
      this.text = text;
      this.sample =
          new Sample(Arrays.stream(text).asLongStream().toArray(), SymbolWidth.U32, false);
      this.suffixArray = sample.suffixArray(true);
    }

    void checkInEveryOrder(LongStream wanted) {
      long[] ranks = wanted.sorted().distinct().toArray();
      for (Discipline discipline : Discipline.values()) {
        try (Job job = Jobs.ample()) {
          new Run(this, ranks, discipline, job).check(ranks, job);
        } catch (AssertionError e) {
          throw new AssertionError(sample + " " + discipline + " " + Arrays.toString(ranks), e);
        }
      }
    }
  }

  /** One selection. As its worklist, it gets a look at the state before each pass. */
  private static final class Run implements Worklist {
    private final List<Integer> leaders = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final Case known;
    private final Discipline discipline;
    private final WorkCounter counter;
    private final Answer answer;
    private final SuffixSelector selector;
    private final InvariantChecker invariants;
    private long columnsSeen;

    Run(Case known, long[] ranks, Discipline discipline, Job job) {
      int[] text = known.text;
      this.known = known;
      this.discipline = discipline;
      this.counter = new WorkCounter(job);
      WantedRanks wanted = new WantedRanks(RankSet.of(ranks), 0, text.length + 1, counter);
      Order symbols = (a, b) -> Integer.compare(text[a], text[b]);
      this.answer = new Answer(text.length + 1, wanted, true, counter);
      this.selector = new SuffixSelector(text.length, symbols, wanted, answer, this, counter);
      this.invariants = new InvariantChecker(text, known.suffixArray, selector, answer.names);
    }

    void check(long[] ranks, Job job) {
      selector.select();
      int rows = known.suffixArray.length;
      try (NameLce prefixes = new NameLce(answer.names, job)) {
        for (int i = 0; i < ranks.length; i++) {
          int position = answer.positions[i];
          assertEquals(known.suffixArray[(int) ranks[i]], position);
          if (i > 0) {
            int previous = answer.positions[i - 1];
            assertEquals(
                known.sample.commonPrefix(previous, position),
                prefixes.between(previous, position));
          }
        }
      }
      assertEquals(rows, selector.agglomerates.settledSuffixes(), "each suffix is settled once");
      assertTrue(columnsSeen <= 4L * rows, "all passes see at most 4N columns");
      long bound = OptimalBound.of(RankSet.of(ranks), rows, new WorkCounter(Jobs.ample()));
      assertTrue(counter.steps() <= 30 * Math.max(rows, bound), "work is linear in B + N");
    }

    @Override
    public void push(int leader) {
      leaders.add(leader);
    }

    @Override
    public int pop() {
      if (known.text.length <= LONGEST_CHECKED) {
        invariants.check(leaders);
      }
      int leader =
          switch (discipline) {
            case STACK -> leaders.removeLast();
            case QUEUE -> leaders.removeFirst();
            case RANDOM -> leaders.remove(/* index */ random.nextInt(leaders.size()));
          };
      columnsSeen += selector.subproblems.size[leader];
      return leader;
    }

    @Override
    public boolean isEmpty() {
      return leaders.isEmpty();
    }
  }
}
