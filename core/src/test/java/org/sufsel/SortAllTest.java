package org.sufsel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.sufsel.testing.Sample;
import org.sufsel.testing.Seeds;

class SortAllTest {
  @Test
  void passesOnTheConsumersOwnException() {
    Suffixes suffixes = Suffixes.of(Sample.of("banana").text());
    RuntimeException own = new ArrayIndexOutOfBoundsException();
    for (Suffixes columns : new Suffixes[] {suffixes, suffixes.withColumns()}) {
      assertSame(
          own,
          assertThrows(
              RuntimeException.class,
              () ->
                  columns.sortAll(
                      _ -> {
                        throw own;
                      })));
    }
  }

  @Test
  void givesEachRowOnceWithItsColumns() {
    Seeds.forEach(
        200,
        random -> {
          Sample sample = Sample.random(random, 300);
          boolean sentinel = !sample.isCollection() && random.nextBoolean();
          Suffixes plain = Suffixes.of(sample.text());
          Suffixes suffixes = sentinel ? plain.withSentinel() : plain;
          long[] expected = sample.suffixArray(sentinel);
          long[] positions = new long[expected.length];
          long[] lcps = new long[expected.length];
          long[] bwt = new long[expected.length];
          AtomicLong delivered = new AtomicLong();
          suffixes
              .withEngine(random.nextInt(8) == 0 ? Engine.COMPARISON : Engine.AUTO)
              .sortAll(
                  block -> {
                    delivered.addAndGet(block.size());
                    for (int i = 0, rank = (int) block.firstRank(); i < block.size(); i++, rank++) {
                      positions[rank] = block.position(i);
                      lcps[rank] = block.lcp(i);
                      bwt[rank] = block.bwt(i);
                    }
                  });
          assertEquals(expected.length, delivered.get());
          assertArrayEquals(expected, positions);
          for (int rank = 0; rank < expected.length; rank++) {
            long start = expected[rank];
            assertEquals(
                rank == 0 ? 0 : sample.commonPrefix(expected[rank - 1], start), lcps[rank]);
            long before = (start == 0 ? expected.length : start) - 1;
            assertEquals(Math.max(Text.TERMINATOR, sample.value(before)), bwt[rank]);
          }
        });
  }
}
