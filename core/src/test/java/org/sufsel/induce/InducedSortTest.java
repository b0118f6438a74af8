package org.sufsel.induce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class InducedSortTest {
  @Test
  void sortsEveryShortTextOverThreeLetters() {
    for (int code = 0; code < 3 * 2187; code++) {
      check(Sample.of(Integer.toString(code, 3).substring(1)));
    }
  }

  @Test
  void sortsRandomTextsAndCollections() {
    Seeds.forEach(400, random -> check(Sample.random(random, 2000)));
  }

  /**
   * Few pieces differ, some are prefixes of others, and some are too long for an exact fingerprint.
   */
  @Test
  void sortsTextsMadeOfAFewWords() {
    Seeds.forEach(
        150,
        random -> {
          String[] words = new String[random.nextInt(1, 4)];
          Arrays.setAll(
              words,
              _ ->
                  Long.toString(random.nextLong(1L << random.nextInt(1, 12)), 3)
                      .replace("1", "1".repeat(random.nextInt(1, 6))));
          StringBuilder text = new StringBuilder();
          while (text.length() < 2500) {
            text.append(words[random.nextInt(words.length)]);
          }
          check(Sample.of(text.substring(0, random.nextInt(2480, 2500))));
        });
  }

  /** Valleys are listed a stretch of the text at a time, and a long run leaves some with none. */
  @Test
  void sortsTextsWithStretchesThatHaveNoValley() {
    String words = "abracadabra".repeat(60);
    String run = "b".repeat(4200);
    for (String text : List.of(run, run + words, words + run, words + run + words)) {
      check(Sample.of(text));
      check(Sample.of(text + words.repeat(30)));
    }
  }

  /** Runs and short periods fill slots just ahead of the pass, which the scout may have read. */
  @Test
  void sortsLongTextsWithASecondThreadReadingAhead() {
    Seeds.forEach(
        8,
        random -> {
          int letters = 2 << random.nextInt(7);
          int longestCopy = 1 << random.nextInt(1, 16);
          StringBuilder text = new StringBuilder("a");
          while (text.length() < 1 << 20) {
            int distance = 1 + random.nextInt(Math.min(text.length(), 1 << random.nextInt(8)));
            for (int left = random.nextInt(longestCopy); left > 0; left--) {
              text.append(text.charAt(text.length() - distance));
            }
            text.append((char) random.nextInt(letters));
          }
          try (Job job = Jobs.of(2, 1L << 30)) {
            Letters spelt = Spelling.of(job, Sample.of(text.toString()).symbols()).letters();
            assertSorted(text, InducedSort.sorted(job, spelt, random.nextBoolean(), 0));
          }
        });
  }

  @Test
  void rangeMinimaEqualAPlainLoop() {
    Seeds.forEach(
        20,
        random -> {
          long[] values = random.longs(random.nextInt(1, 20_000), 0, 1L << 40).toArray();
          try (Job job = Jobs.ample()) {
            OffHeapArray numbers = job.workspace().longs(values.length);
            for (int i = 0; i < values.length; i++) {
              numbers.set(i, values[i]);
            }
            RangeMinima minima = new RangeMinima(numbers, Long.MAX_VALUE, job.workspace());
            for (int query = 0; query < 200; query++) {
              int from = random.nextInt(values.length);
              int to = random.nextInt(from, values.length) + 1;
              assertEquals(
                  Arrays.stream(values, from, to).min().orElseThrow(), minima.min(from, to));
            }
          }
        });
  }

  /** Neighbours are in order by their first letters, and then by the ranks of what follows. */
  private static void assertSorted(CharSequence text, OffHeapArray array) {
    int length = text.length();
    int[] ranks = new int[length + 1];
    for (int rank = 0; rank < length; rank++) {
      ranks[(int) array.get(rank)] = rank + 1;
    }
    long previous = -1;
    for (int rank = 0; rank < length; rank++) {
      int position = (int) array.get(rank);
      long key = (long) text.charAt(position) << 32 | ranks[position + 1];
      assertTrue(key > previous, "suffixes are out of order");
      previous = key;
    }
  }

  private static void check(Sample sample) {
    long[] expected = sample.suffixArray(false);
    try (Job job = Jobs.ample()) {
      Letters letters = Spelling.of(job, sample.symbols()).letters();
      OffHeapArray array = InducedSort.suffixArray(job, letters);
      OffHeapArray lcps = PermutedLcp.of(job, letters, array);
      for (int rank = 0; rank < expected.length; rank++) {
        assertEquals(expected[rank], array.get(rank), sample::toString);
        long lcp = rank == 0 ? 0 : sample.commonPrefix(expected[rank - 1], expected[rank]);
        assertEquals(lcp, lcps.get(expected[rank]), sample::toString);
      }
    }
  }
}
