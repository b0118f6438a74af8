package org.sufsel.dedup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sufsel.dedup.NearCopies.Span;
import org.sufsel.job.Job;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

class DuplicateSearchTest {
  @Test
  void equalsBruteForceUnderTinyLimits() {
    Seeds.forEach(200, random -> check(random, NearCopies.length(random), 48));
  }

  @Test
  void equalsBruteForceWithAHashOfFourBits() {
    Seeds.forEach(60, random -> check(random, random.nextInt(1, 70), 4));
  }

  @Test
  void equalsBruteForceWhereTheMiddleOfAWindowIsNotCopied() {
    Seeds.forEach(4, random -> check(random, random.nextInt(5000, 6000), 48));
  }

  private static void check(SplittableRandom random, int length, int hashBits) {
    int width = 1 << random.nextInt(3);
    int size = random.nextInt(length < 200 ? (hashBits < 48 ? 700 : 5000) : 3 * length + 2000);
    NearCopies text = NearCopies.random(random, width, size, new ArrayList<>());
    int chunkRecords = random.nextInt(1, 40);
    Limits limits =
        new Limits(
            random.nextInt(1, 4),
            2 << random.nextInt(10),
            random.nextInt(2, 9),
            chunkRecords,
            random.nextInt(1, 200),
            chunkRecords << random.nextInt(8),
            (hashBits < 48 ? 16 : 2) << random.nextInt(10));
    Shape shape = new Shape(length, width, random.nextLong(), hashBits);
    boolean allCopies = random.nextBoolean();
    List<Span> spans = new ArrayList<>();
    try (Job job = Jobs.of(limits.threads(), random.nextInt(5) == 0 ? 0 : 1 << 24)) {
      new DuplicateSearch(job, text.symbols(), shape, limits)
          .run(allCopies, true, (start, end, source) -> spans.add(new Span(start, end, source)));
    }
    assertEquals(text.duplicates(length, allCopies), spans, shape + " " + limits);
  }
}
