package org.sufsel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.Duplicates.Keep;
import org.sufsel.Duplicates.Span;
import org.sufsel.Overlap.Match;

/** {@link Duplicates} and {@link Overlap} as a program sees them. */
class DuplicatesTest {
  private static final int SIZE = 3 << 20;
  private static final long SMALL_CAP = 4 << 20;

  private final Map<String, String> statistics = new ConcurrentHashMap<>();
  private final Map<String, Long> progress = new ConcurrentHashMap<>();
  private final Settings watched =
      Settings.defaults()
          .withThreads(2)
          .withMemory(SMALL_CAP)
          .withMonitor(
              new Monitor() {
                @Override
                public void progress(String phase, long done, long total) {
                  progress.put(phase, done);
                }

                @Override
                public void statistic(String name, String value) {
                  statistics.put(name, value);
                }
              });

  @Test
  void keepsTheFirstCopyOrNone() {
    Duplicates abc = Duplicates.of(Text.of("abcXabcY"), 3);
    assertEquals(List.of(new Span(4, 7, -1)), abc.spans());
    assertEquals(
        List.of(new Span(0, 3, 0), new Span(4, 7, 0)),
        abc.withKeep(Keep.NONE).withSources().spans());
    Duplicates run = Duplicates.of(Text.of("aaaa"), 3);
    assertEquals(List.of(new Span(1, 4, -1)), run.spans());
    assertEquals(List.of(new Span(0, 4, -1)), run.withKeep(Keep.NONE).spans());
  }

  @Test
  void findsNothingWhereNoWindowFits() throws IOException {
    Text documents = Text.ofDocuments(List.of("ab", "cd", "abcd"));
    for (Text text : List.of(documents, Text.of(""), Text.ofDocuments(List.of()))) {
      assertEquals(List.of(), Duplicates.of(text, 4).withSources().spans());
      assertEquals(List.of(), Duplicates.of(text, Integer.MAX_VALUE).withSources().spans());
      List<Match> matches = new ArrayList<>();
      Overlap.of(text, Integer.MAX_VALUE).querySpans(DocumentStream.of(documents), matches::add);
      Overlap.of(text, 5).corpusSpans(DocumentStream.of(documents), matches::add);
      assertEquals(List.of(), matches);
    }
    assertThrows(IllegalArgumentException.class, () -> Duplicates.of(documents, 0));
    assertThrows(IllegalArgumentException.class, () -> Overlap.of(documents, 0));
  }

  @Test
  void spillsUnderASmallCapAsPlanned() {
    byte[] bytes = random(SIZE);
    System.arraycopy(bytes, 1000, bytes, SIZE - 500, 500);
    bytes[SIZE - 501] = (byte) ~bytes[999];
    Duplicates search = Duplicates.of(Text.of(bytes), 20).withSources().withSettings(watched);
    Plan plan = search.plan();
    assertEquals(List.of(new Span(SIZE - 500, SIZE, 1000)), search.spans());
    assertTrue(plan.memory() <= SMALL_CAP && statistic("peak-memory-bytes") <= SMALL_CAP);
    assertEquals(1, (double) statistic("spilled-bytes") / plan.temporaryDisk(), 0.3);
    assertEquals(SIZE, progress.get("anchoring"));
  }

  @Test
  void namesAMissingScratchFolder(@TempDir Path folder) {
    Settings settings = watched.withTempDirectory(folder.resolve("missing"));
    Duplicates search = Duplicates.of(Text.of(random(SIZE)), 20).withSettings(settings);
    assertThrows(ScratchFileException.class, search::spans);
  }

  @Test
  void stopsWhenInterrupted() {
    Thread caller = Thread.currentThread();
    Settings settings = watched.withMonitor((_, _, _) -> caller.interrupt());
    Text text = Text.of(random(SIZE));
    assertThrows(
        CancellationException.class, Duplicates.of(text, 50).withSettings(settings)::spans);
    assertTrue(Thread.interrupted());
    Overlap overlap = Overlap.of(text, 50).withSettings(settings);
    assertThrows(
        CancellationException.class, () -> overlap.querySpans(DocumentStream.of(text), _ -> {}));
    assertTrue(Thread.interrupted());
  }

  @Test
  void overlapNamesTheFirstWitnessOnEitherSide() throws IOException {
    Overlap overlap = Overlap.of(Text.ofDocuments(List.of("", "a cat", "dog")), 4);
    DocumentStream corpus = DocumentStream.of(Text.ofDocuments(List.of("dog", "the cat", " cat")));
    List<Match> matches = new ArrayList<>();
    overlap.querySpans(corpus, matches::add);
    overlap.corpusSpans(corpus, matches::add);
    assertEquals(
        List.of(
            new Match(1, 1, 5, 1, 3, "1"),
            new Match(1, 3, 7, 1, 1, "1"),
            new Match(2, 0, 4, 1, 1, "2")),
        matches);
  }

  @Test
  void aQueryOverTheCapTakesSeveralPasses() throws IOException {
    Text text = Text.of(random(1 << 20));
    Overlap overlap = Overlap.of(text, 30).withSettings(watched);
    long passes = overlap.plan().passes();
    List<Match> matches = new ArrayList<>();
    overlap.querySpans(DocumentStream.of(text), matches::add);
    assertEquals(List.of(new Match(0, 0, text.length(), 0, 0, "0")), matches);
    assertTrue(passes > 1 && statistic("peak-memory-bytes") <= SMALL_CAP);
    assertTrue(Math.abs(passes - statistic("passes")) <= 1);
  }

  @Test
  void tenTimesTheCorpusTakesNoMoreMemory() throws IOException {
    byte[] bytes = random(1 << 16);
    Overlap overlap = Overlap.of(Text.of(bytes), 100).withSettings(watched);
    List<Long> peaks = new ArrayList<>();
    for (int documents : new int[] {10, 100}) {
      overlap.querySpans(
          sink -> {
            for (int i = 0; i < documents; i++) {
              sink.append(MemorySegment.ofArray(bytes));
              sink.endDocument("copy " + i);
            }
          },
          _ -> {});
      peaks.add(statistic("peak-memory-bytes"));
    }
    assertEquals(peaks.getFirst(), peaks.getLast());
  }

  @Test
  void aFaultyCorpusIsRefused() {
    Overlap overlap = Overlap.of(Text.of("query"), 2);
    IOException failure = new IOException("unreadable");
    DocumentStream failing =
        _ -> {
          throw failure;
        };
    assertSame(
        failure, assertThrows(IOException.class, () -> overlap.querySpans(failing, _ -> {})));
    DocumentStream open = sink -> sink.append(MemorySegment.ofArray(new byte[2]));
    assertThrows(IllegalStateException.class, () -> overlap.querySpans(open, _ -> {}));
    DocumentStream ragged = DocumentStream.of(Text.of(new byte[3]));
    assertThrows(IllegalArgumentException.class, () -> overlap.querySpans(ragged, _ -> {}));
  }

  private long statistic(String name) {
    return Long.parseLong(statistics.get(name));
  }

  private static byte[] random(int size) {
    byte[] bytes = new byte[size];
    new SplittableRandom(size).nextBytes(bytes);
    return bytes;
  }
}
