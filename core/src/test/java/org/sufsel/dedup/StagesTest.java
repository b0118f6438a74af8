package org.sufsel.dedup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sufsel.dedup.NearCopies.Span;
import org.sufsel.testing.Seeds;
import org.sufsel.text.Symbols;

/** Runs the public stages as a cluster would, with no stage that sees the whole text. */
class StagesTest {
  /** A piece with its own text, and where in the whole text that starts. */
  private record Carried(long key, long piece, long start, MemorySegment text) {}

  @Test
  void stretchesAndRecordsThatCarryTheirTextGiveTheSameSpans() {
    Seeds.forEach(
        40,
        random -> {
          int width = 1 << random.nextInt(3);
          int length = random.nextInt(1, 120);
          NearCopies some = NearCopies.random(random, width, 4000, new ArrayList<>());
          NearCopies text = new NearCopies(some.documents().subList(0, 1), width, true);
          Shape shape = new Shape(length, width, random.nextLong());
          MemorySegment bytes = text.bytes(0);
          long size = bytes.byteSize() / width;
          Marks marks =
              new Marks(MemorySegment.ofArray(new byte[(int) Marks.bytes(size, length)]), length);
          List<Carried> records = new ArrayList<>();
          for (long from = 0, step = random.nextInt(50, 1000); from < size; from += step) {
            long end = Math.min(size, from + step + length - 1);
            map(bytes.asSlice(from * width, (end - from) * width), from, shape, records, marks);
          }
          while (!records.isEmpty()) {
            records = reduce(records, shape, 16 << random.nextInt(6), marks);
          }
          List<Span> spans = new ArrayList<>();
          marks.spans((start, end) -> spans.add(new Span(start, end, 0)), () -> {});
          assertEquals(
              text.duplicates(length, false).stream()
                  .map(span -> new Span(span.start(), span.end(), 0))
                  .toList(),
              spans);
        });
  }

  private static void map(
      MemorySegment stretch, long from, Shape shape, List<Carried> records, Marks marks) {
    Cutter.Sink sink =
        new Cutter.Sink() {
          @Override
          public void piece(long key, long piece) {
            records.add(carry(key, piece, from + Piece.start(piece), stretch, shape));
          }

          @Override
          public void match(long copy, long source, long count) {
            marks.mark(from + copy, count);
          }
        };
    Symbols symbols = new Symbols(stretch, shape.width(), null);
    new Cutter(shape, 16).scan(symbols, 0, symbols.length(), sink, _ -> {});
  }

  /** Returns the deferred records. */
  private static List<Carried> reduce(List<Carried> all, Shape shape, int maxNodes, Marks marks) {
    long[] records =
        LongStream.range(0, all.size())
            .flatMap(i -> LongStream.of(all.get((int) i).key, i))
            .toArray();
    int count = new Loners(all.size()).drop(records, all.size());
    long bytes = all.stream().mapToLong(record -> record.text.byteSize()).sum();
    MemorySegment joined = MemorySegment.ofArray(new byte[(int) bytes]);
    TreeMap<Long, Long> shifts = new TreeMap<>();
    long offset = 0;
    for (int i = 0; i < count; i++) {
      Carried record = all.get((int) records[2 * i + 1]);
      joined.asSlice(offset * shape.width()).copyFrom(record.text);
      records[2 * i + 1] = Piece.movedTo(record.piece, offset);
      shifts.put(offset, record.start - offset);
      offset += record.text.byteSize() / shape.width();
    }
    List<Carried> deferred = new ArrayList<>();
    MatchSink matches = (copy, _, n) -> marks.mark(copy + shifts.floorEntry(copy).getValue(), n);
    new Resolver(new Symbols(joined, shape.width(), null), shape, count, maxNodes, matches)
        .resolve(
            records,
            count,
            (key, piece) -> {
              long start = Piece.start(piece) + shifts.floorEntry(Piece.start(piece)).getValue();
              deferred.add(carry(key, piece, start, joined, shape));
            });
    return deferred;
  }

  private static Carried carry(long key, long piece, long start, MemorySegment text, Shape shape) {
    long symbols = Piece.end(piece, shape.length()) - Piece.start(piece);
    return new Carried(
        key,
        piece,
        start,
        text.asSlice(Piece.start(piece) * shape.width(), symbols * shape.width()));
  }
}
