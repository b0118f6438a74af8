package org.sufsel.scan.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.bucket.Buckets;
import org.sufsel.scan.bucket.Slice;

class PartitioningTest {
  @RepeatedTest(300)
  void everyRowIsInOnePartThatHasAllItDependsOn(RepetitionInfo repetition) {
    SplittableRandom random = new SplittableRandom(repetition.getCurrentRepetition());
    long[] sizes =
        LongStream.generate(() -> random.nextLong(1 << random.nextInt(7))).limit(60).toArray();
    int shift = random.nextInt(2);
    int sparseness = 1 << random.nextInt(9);
    long[] ranks =
        LongStream.range(0, Arrays.stream(sizes).sum() + shift)
            .filter(_ -> random.nextInt(sparseness) == 0)
            .toArray();
    Columns columns = new Columns(random.nextBoolean(), random.nextBoolean(), false);
    int count = random.nextInt(1, 20);
    Partitioning partitioning =
        divide(sizes, new RowQuery(RankSet.of(ranks), shift == 1, columns), count);

    assertThat(partitioning.parts()).hasSizeBetween(1, count);
    for (int i = 0; i < ranks.length; i++) {
      long rank = ranks[i];
      List<Partitioning.Part> owners =
          partitioning.parts().stream().filter(p -> p.from() <= rank && rank < p.to()).toList();
      assertThat(owners).hasSize(1);
      long before = i > 0 && columns.shared() ? ranks[i - 1] : rank;
      for (long needed : new long[] {rank, before, columns.lcp() ? rank - 1 : rank}) {
        assertThat(needed < shift || holds(partitioning, owners.getFirst(), needed - shift))
            .isTrue();
      }
    }
  }

  @Test
  void evenBucketsGiveEvenPartsThatOverlapByOne() {
    long[] sizes = LongStream.generate(() -> 10).limit(6400).toArray();
    Partitioning partitioning =
        divide(sizes, new RowQuery(RankSet.range(0, 64_000), false, Columns.ALL), 64);
    assertThat(partitioning.parts()).hasSize(64).allMatch(part -> sent(partitioning, part) <= 1010);
  }

  @Test
  void aHugeBucketIsSentOnceAndLeavesTheOtherPartsEven() {
    long[] sizes = LongStream.range(0, 1001).map(bucket -> bucket == 0 ? 90_000 : 10).toArray();
    Partitioning partitioning =
        divide(sizes, new RowQuery(RankSet.range(0, 100_000), false, Columns.ALL), 11);
    assertThat(partitioning.parts().subList(1, 11))
        .allMatch(part -> sent(partitioning, part) <= 1010);
  }

  private static Partitioning divide(long[] sizes, RowQuery query, int count) {
    return Partitioning.of(query, new Buckets(sizes, query.needed()), count, 50, 510);
  }

  private static long sent(Partitioning partitioning, Partitioning.Part part) {
    return partitioning.slicesOf(part).stream().mapToLong(Slice::size).sum();
  }

  private static boolean holds(Partitioning partitioning, Partitioning.Part part, long rank) {
    Buckets buckets = partitioning.buckets();
    return partitioning.slicesOf(part).stream()
        .anyMatch(
            slice ->
                buckets.firstRank(slice.firstBucket()) <= rank
                    && rank < buckets.firstRank(slice.endBucket()));
  }
}
