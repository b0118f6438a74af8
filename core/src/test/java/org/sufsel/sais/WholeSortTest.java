package org.sufsel.sais;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.store.DiskBudget;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

class WholeSortTest {
  private static final Columns BWT = new Columns(false, false, true);
  private static final Columns BOTH = new Columns(true, false, true);
  private static final Buffers SMALL = new Buffers(1, 32, 16, 64, 16, 0);

  @ParameterizedTest
  @CsvSource({"2, 11, 1", "3, 7, 1", "2, 8, 2"})
  void sortsEveryShortText(int letters, int mostLength, int width) {
    try (Job job = Jobs.ample()) {
      for (int length = 1; length <= mostLength; length++) {
        for (int code = 0; code < Math.powExact(letters, length); code++) {
          long[] values = new long[length];
          for (int i = 0, rest = code; i < length; i++, rest /= letters) {
            values[i] = rest % letters;
          }
          Case text = new Case(values, width, false);
          Columns columns = code % 4 == 0 ? BOTH : BWT;
          sort(job, text, SMALL, Long.MAX_VALUE).inAnyOrder(columns, text);
          text.check(columns);
        }
      }
    }
  }

  @Test
  void sortsRandomTextsAndCollectionsOfEveryWidth() {
    Seeds.forEach(
        300,
        random -> {
          Case text = Case.random(random, 4000);
          Columns columns = new Columns(random.nextInt(3) == 0, false, random.nextBoolean());
          try (Job job = Jobs.of(3, random.nextBoolean() ? 0 : 1 << 28, random.nextLong())) {
            Buffers buffers =
                random.nextInt(5) == 0
                    ? WholeSort.buffersFor(job, text.text, columns)
                    : Case.tinyBuffers(random);
            sort(job, text, buffers, Long.MAX_VALUE).inAnyOrder(columns, text);
          }
          text.check(columns);
        });
  }

  @Test
  void deliversAscendingRowsInTurn() {
    Seeds.forEach(
        50,
        random -> {
          Case text = Case.random(random, 4000);
          AtomicLong next = new AtomicLong();
          try (Job job = Jobs.of(3, 1 << 28)) {
            sort(job, text, Case.tinyBuffers(random), Long.MAX_VALUE)
                .ascending(
                    BOTH,
                    new RowPicker() {
                      @Override
                      public int pick(long rank, int count, long[] positions, long[] ranks) {
                        return RankSet.range(rank, rank + count)
                            .list(0, rank + count, ranks, count);
                      }

                      @Override
                      public void accept(
                          int count,
                          long[] ranks,
                          long[] positions,
                          long[] lcps,
                          long[] shared,
                          long[] bwt) {
                        assertEquals(next.getAndAdd(count), ranks[0]);
                        text.accept(ranks[0], count, positions, lcps, bwt);
                      }
                    });
          }
          text.check(BOTH);
        });
  }

  @Test
  void takesNoDiskWithMemoryToSpare() {
    Case text = Case.ofWords(new SplittableRandom(1), 50_000, 1);
    try (Job job = Jobs.ample()) {
      sort(job, text, SMALL, 0).inAnyOrder(BOTH, text);
    }
    text.check(BOTH);
  }

  @Test
  void staysWithinItsBoundOnTheTextWithTheMostDistinctPhrases() {
    SplittableRandom random = new SplittableRandom(1);
    long[] values = new long[60_000];
    Arrays.setAll(values, i -> random.nextInt(128) + (i % 2) * 128);
    Case text = new Case(values, 1, false);
    try (Job job = Jobs.of(2, 0)) {
      Buffers buffers = new Buffers(2, 256, 256, 4096, 64, 0);
      sort(job, text, buffers, SortCosts.of(text.text, buffers, false).most())
          .inAnyOrder(BWT, text);
    }
    text.check(BWT);
  }

  @Test
  void runsOutOfDiskBeforeAnyRowOrNotAtAll() {
    Case text = Case.ofWords(new SplittableRandom(1), 200_000, 1);
    int refusals = 0;
    for (long limit = 100_000; ; limit += limit / 4) {
      AtomicBoolean delivered = new AtomicBoolean();
      try (Job job = Jobs.of(1, 0)) {
        sort(job, text, new Buffers(1, 1024, 1024, 4096, 64, 0), limit)
            .inAnyOrder(BWT, (_, _, _, _, _) -> delivered.set(true));
        break;
      } catch (DiskBudget.Exceeded _) {
        assertFalse(delivered.get());
        refusals++;
      }
    }
    assertTrue(refusals > 3);
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void aTextThatChangesUnderItIsAnError(int width) {
    Case text = Case.ofWords(new SplittableRandom(1), 20_000, width);
    try (Job job = Jobs.ample()) {
      WholeSort sort = sort(job, text, SMALL, Long.MAX_VALUE);
      assertThrows(
          Inconsistency.class,
          () -> sort.inAnyOrder(BWT, (_, _, _, _, _) -> Arrays.fill(text.bytes, (byte) 0)));
    }
  }

  private static WholeSort sort(Job job, Case text, Buffers buffers, long disk) {
    return new WholeSort(job, text.text, buffers, new DiskBudget(disk), null);
  }
}
