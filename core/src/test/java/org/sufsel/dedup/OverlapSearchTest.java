package org.sufsel.dedup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.sufsel.dedup.NearCopies.Span;
import org.sufsel.job.Job;
import org.sufsel.testing.Jobs;
import org.sufsel.testing.Seeds;

class OverlapSearchTest {
  @Test
  void bothSidesEqualBruteForceInTinyBatchesAndManyPasses() {
    Seeds.forEach(120, random -> check(random, NearCopies.length(random), 48));
  }

  @Test
  void bothSidesEqualBruteForceWithAHashOfFourBits() {
    Seeds.forEach(40, random -> check(random, random.nextInt(1, 70), 4));
  }

  private static void check(SplittableRandom random, int length, int hashBits) {
    int width = 1 << random.nextInt(3);
    int size = hashBits < 48 ? 1000 : 2 * length + 3000;
    List<Integer> pool = new ArrayList<>();
    NearCopies query = NearCopies.random(random, width, random.nextInt(size), pool);
    NearCopies corpus = NearCopies.random(random, width, random.nextInt(size), pool);
    Shape shape = new Shape(length, width, random.nextLong(), hashBits);
    int batch = random.nextInt(4, 64) << random.nextInt(3, 8);
    OverlapSearch.Sizes sizes =
        new OverlapSearch.Sizes(
            random.nextInt(4) == 0 ? 2 : 1,
            2 << random.nextInt(10),
            batch,
            random.nextInt(batch / 4, 2 * batch) + length,
            Math.max(32, 2 * Integer.highestOneBit(shape.step())) << random.nextInt(7));
    Consumer<CorpusBuffer> feed = buffer -> feed(corpus, buffer, random);
    for (boolean ofQuery : new boolean[] {true, false}) {
      NearCopies own = ofQuery ? query : corpus;
      NearCopies other = ofQuery ? corpus : query;
      List<Span> spans = new ArrayList<>();
      OverlapSearch.Matches matches =
          (place, symbols, source, name) -> {
            assertEquals("näme " + (ofQuery ? source : place).document(), name);
            long start = own.position(place);
            spans.add(new Span(start, start + symbols, other.position(source)));
          };
      try (Job job = Jobs.of(sizes.threads(), random.nextInt(8) == 0 ? 0 : 1 << 24)) {
        OverlapSearch search = new OverlapSearch(job, query.symbols(), shape, sizes);
        if (ofQuery) {
          search.querySpans(feed, matches);
        } else {
          search.corpusSpans(feed, matches);
        }
      }
      assertEquals(own.sharedWith(other, length), spans, ofQuery + " " + shape + " " + sizes);
    }
  }

  /** Feeds pieces of any size, which may end inside a symbol. */
  private static void feed(NearCopies corpus, CorpusBuffer buffer, SplittableRandom random) {
    for (int document = 0; document < corpus.documents().size(); document++) {
      for (MemorySegment rest = corpus.bytes(document); rest.byteSize() > 0; ) {
        long size = random.nextLong(rest.byteSize() + 1);
        buffer.append(rest.asSlice(0, size));
        rest = rest.asSlice(size);
      }
      buffer.endDocument("näme " + document);
    }
  }
}
