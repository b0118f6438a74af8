package org.sufsel.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.job.Job;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

/** What large sets cost, and the short cuts that they take. */
class RankSetTest {
  private long lookUps;

  @Test
  void manyStridesAreEachAskedOnceForEachMember() {
    int strides = 500;
    long rows = 100L * strides;
    RankSet union =
        new UnionSet(
            List.of(),
            IntStream.range(0, strides)
                .mapToObj(i -> counted(new RankSetBuilder().addStride(i, rows, strides).build()))
                .toList());
    assertThat(union.count(0, rows)).isEqualTo(rows);
    try (Job job = Jobs.ample()) {
      RankSet prepared = union.prepared(job, rows);
      assertThat(LongStream.range(0, rows).filter(rank -> prepared.next(rank) != rank)).isEmpty();
    }
    assertThat(lookUps).isLessThan(3 * rows);
  }

  @Test
  void listingEqualsAskingForEachMember() {
    Seeds.forEach(
        2000,
        random -> {
          long rows = random.nextLong(2, 1L << random.nextInt(2, 47));
          long spacing = random.nextLong(1, 1 + Math.min(rows, 1L << random.nextInt(40)));
          RankSetBuilder builder = new RankSetBuilder();
          int parts = random.nextInt(1, 8);
          if ((parts & 1) != 0) {
            builder.addQuantiles(rows, random.nextLong(1, rows / spacing + 1));
          }
          if ((parts & 2) != 0) {
            builder.addStride(random.nextLong(rows), rows, spacing);
          }
          if ((parts & 4) != 0) {
            builder.addRange(rows / 3, rows / 2);
          }
          RankSet set = builder.build();
          long from = random.nextLong(rows + 1);
          long to = random.nextBoolean() ? RankSet.NONE : from + random.nextLong(50 * spacing);
          long[] members = new long[random.nextInt(40)];
          int count = set.list(from, to, members, members.length);
          assertThat(Arrays.copyOf(members, count))
              .containsExactly(
                  LongStream.iterate(set.next(from), rank -> rank < to, rank -> set.next(rank + 1))
                      .limit(members.length)
                      .toArray());
        });
  }

  @Test
  void twoAscendingListsAreSortedInPlace() throws ReflectiveOperationException {
    int half = 1 << 18;
    long[] ranks = LongStream.range(0, 2L * half).map(i -> i % half * 2 + i / half).toArray();
    RankSet.of(2, 1); // Loading classes allocates too.
    long before = allocatedBytes();
    RankSet set = new RankSetBuilder().addAll(ranks).build();
    assertThat(allocatedBytes() - before).isLessThan((long) half * Long.BYTES);
    assertThat(set.count(0, 2L * half)).isEqualTo(2L * half);
  }

  /** By reflection, since this module does not read the management modules. */
  private static long allocatedBytes() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }

  private RankSet counted(RankSet set) {
    return new RankSet() {
      @Override
      public long next(long from) {
        lookUps++;
        return set.next(from);
      }

      @Override
      public long runEnd(long member) {
        return set.runEnd(member);
      }

      @Override
      public long sizeBound() {
        return set.sizeBound();
      }
    };
  }
}
