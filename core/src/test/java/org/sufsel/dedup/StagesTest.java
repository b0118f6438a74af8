package org.sufsel.dedup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sufsel.dedup.NearCopies.Span;
import org.sufsel.job.Job;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;
import org.sufsel.text.Symbols;

/** Runs the stages as a cluster would: no task sees the whole text, and messages are jumbled. */
class StagesTest {
  @Test
  void anySharesPartitionsAndHotKeysGiveTheSameSpans() {
    Seeds.forEach(
        60,
        random -> {
          int width = 1 << random.nextInt(3);
          boolean collides = random.nextInt(5) == 0;
          int length = collides ? random.nextInt(1, 70) : NearCopies.length(random);
          int size = collides ? 600 : 3 * length + 4000;
          List<int[]> documents =
              NearCopies.random(random, width, size, new ArrayList<>()).documents();
          Shape shape = new Shape(length, width, random.nextLong(), collides ? 4 : 48);
          List<Symbols> shares = shares(documents, width, random.nextInt(1, 6));
          long[] hot = KeyCounts.keysFrom(counts(shares, shape), 1L << random.nextInt(4));
          boolean allCopies = random.nextBoolean();
          int partitions = random.nextInt(1, 8);
          Cluster cluster = new Cluster(random, random.nextBoolean() ? 0 : 1 << 24);
          assertEquals(
              new NearCopies(documents, width, false)
                  .duplicates(length, allCopies).stream()
                      .map(span -> new Span(span.start(), span.end(), 0))
                      .toList(),
              cluster.run(new DedupStages(shape, allCopies, partitions, hot), shares, partitions));
        });
  }

  @Test
  void aParagraphInEveryDocumentIsSpreadOverThePartitions() {
    SplittableRandom random = new SplittableRandom(1);
    int[] paragraph = random.ints(300, 'a', 'z').toArray();
    List<int[]> documents = new ArrayList<>();
    while (documents.size() < 8000) {
      IntStream own = random.ints(60, 'a', 'z');
      documents.add(IntStream.concat(IntStream.of(paragraph), own).toArray());
    }
    Shape shape = new Shape(100, 1, 1);
    List<Symbols> shares = shares(documents, 1, 2);
    long[] hot = KeyCounts.keysFrom(counts(shares, shape), documents.size() / 8);
    int partitions = 32;

    Cluster plain = new Cluster(random, 1 << 24);
    Cluster spread = new Cluster(random, 1 << 24);
    assertEquals(
        plain.run(new DedupStages(shape, false, partitions, new long[0]), shares, partitions),
        spread.run(new DedupStages(shape, false, partitions, hot), shares, partitions));
    assertTrue(plain.resolved.getMax() > 8 * plain.resolved.getAverage(), plain.resolved::toString);
    assertTrue(
        spread.resolved.getMax() < 2 * spread.resolved.getAverage(), spread.resolved::toString);
  }

  private static List<Symbols> shares(List<int[]> documents, int width, int count) {
    int size = documents.size();
    return IntStream.range(0, count)
        .mapToObj(i -> documents.subList(size * i / count, size * (i + 1) / count))
        .map(some -> new NearCopies(some, width, false).symbols())
        .toList();
  }

  private static long[] counts(List<Symbols> shares, Shape shape) {
    return shares.stream().map(s -> KeyCounts.sample(s, shape)).reduce(KeyCounts::merge).get();
  }

  private static final class Cluster {
    private final SplittableRandom random;
    private final long memory;

    /** The bytes that each task of the stage {@code resolve} was sent. */
    final LongSummaryStatistics resolved = new LongSummaryStatistics();

    Cluster(SplittableRandom random, long memory) {
      this.random = random;
      this.memory = memory;
    }

    List<Span> run(DedupStages stages, List<Symbols> shares, int partitions) {
      Post cut = new Post();
      Post kept = new Post();
      Post fetched = new Post();
      Post marks = new Post();
      IntStream.range(0, shares.size())
          .forEach(s -> cut.task(s, (job, out) -> stages.cut(job, shares.get(s), s, out)));
      IntStream.range(0, partitions)
          .forEach(p -> kept.task(p, (job, out) -> stages.dropLoners(job, cut.of(p), out)));
      IntStream.range(0, shares.size())
          .forEach(
              s ->
                  fetched.task(s, (job, out) -> stages.fetch(job, shares.get(s), kept.of(s), out)));
      IntStream.range(0, partitions)
          .peek(p -> resolved.accept(fetched.box(p).stream().mapToLong(m -> m.length).sum()))
          .forEach(p -> marks.task(p, (job, out) -> stages.resolve(job, fetched.of(p), out)));
      List<Span> spans = new ArrayList<>();
      long positions = 0;
      for (int share = 0; share < shares.size(); share++) {
        long base = positions;
        marks.box(share).addAll(cut.box(partitions + share));
        try (Job job = Jobs.of(1, memory)) {
          long length = shares.get(share).length();
          stages.mark(
              job, length, marks.of(share), (a, b) -> spans.add(new Span(base + a, base + b, 0)));
          positions += length;
        }
      }
      return spans;
    }

    /** The messages of one stage. */
    private final class Post {
      private final Map<Integer, List<byte[]>> boxes = new HashMap<>();

      void task(int sender, BiConsumer<Job, Outbox> stage) {
        try (Job job = Jobs.of(1, memory);
            Outbox out = new Outbox(job.workspace(), sender)) {
          stage.accept(job, out);
          out.messages(Map::entry).forEachRemaining(m -> box(m.getKey()).add(m.getValue()));
        }
      }

      List<byte[]> box(int receiver) {
        return boxes.computeIfAbsent(receiver, _ -> new ArrayList<>());
      }

      Iterator<byte[]> of(int receiver) {
        Collections.shuffle(box(receiver), random);
        return box(receiver).iterator();
      }
    }
  }
}
