package org.sufsel.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntFunction;
import org.sufsel.DocumentStream;
import org.sufsel.Duplicates;
import org.sufsel.Duplicates.Keep;
import org.sufsel.Overlap;
import org.sufsel.Settings;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;

/** Duplicates and overlap: their spans against a suffix array's, and their time against libsais. */
final class DedupSuite {
  private static final int RUNS = 3;
  private static final int WORST_CASE_BYTES = 16 << 20;
  private static final int QUERY_BYTES = 5_000_000;
  private static final Settings ONE_THREAD = Settings.defaults().withThreads(1);

  private DedupSuite() {}

  /** Checks every span at L = 100 against those that libdivsufsort's suffix array gives. */
  static void spans(Lab lab) throws IOException {
    Table table =
        new Table(
            "Spans at L = 100", "Text", "Keep none: bytes", "Spans", "Keep first: bytes", "Spans");
    for (String name :
        lab.texts(
            "english", "chrX", "bacteria", "sources", "aligned16s", "twice", "fib", "zeros")) {
      try (Text text = Text.map(lab.file(name));
          Reference reference = Reference.of(lab.divsufsort(), lab.file(name))) {
        BitSet all = new BitSet();
        BitSet later = new BitSet();
        chooseWindows(reference, 100, all, later);
        LongSummaryStatistics none =
            checked(Duplicates.of(text, 100).withKeep(Keep.NONE), all, 100);
        LongSummaryStatistics first = checked(Duplicates.of(text, 100), later, 100);
        table.row(name, none.getSum(), none.getCount(), first.getSum(), first.getCount());
      }
    }
  }

  static void run(Lab lab) throws IOException {
    Table table =
        new Table(
            "Keep none, warm, on one thread, in ns per byte",
            "Text",
            "libsais",
            "L = 100",
            "Against libsais",
            "L = 50",
            "Against libsais");
    warmUp(lab);
    for (String name : lab.texts("english", "chrX", "bacteria", "sources")) {
      try (Text text = Text.map(lab.file(name))) {
        double[] nanos =
            inTurn(lab, name, text.length(), () -> search(text, 100), () -> search(text, 50));
        table.row(
            name,
            nanos[0],
            nanos[1],
            Table.times(nanos[0] / nanos[1]),
            nanos[2],
            Table.times(nanos[0] / nanos[2]));
      }
    }
  }

  /** No slow input: repetitive texts, against the suffix and LCP arrays of as much English. */
  static void worstCases(Lab lab) throws IOException {
    Map<String, IntFunction<byte[]>> texts = new LinkedHashMap<>();
    Arrays.stream(NearCopies.values()).forEach(f -> texts.put(f.label(), f::generate));
    Arrays.stream(Family.values()).forEach(f -> texts.put(f.label(), f::generate));
    byte[] english = Arrays.copyOf(Files.readAllBytes(lab.file("english")), WORST_CASE_BYTES);
    double[] peer = new double[RUNS];
    Arrays.setAll(peer, _ -> lab.libsais().secondsWithLcp(MemorySegment.ofArray(english)));
    double bar = Stopwatch.median(peer) * 1e9 / WORST_CASE_BYTES;
    Table table =
        new Table(
            "Keep none, warm, on one thread, in ns per byte. On English, libsais's suffix array and"
                + " LCP array take "
                + Table.number(bar),
            "Text",
            "L = 20",
            "L = 50",
            "L = 100",
            "L = 300",
            "L = 1,000",
            "The slowest, as a share of libsais");
    warmUp(lab);
    for (String name : lab.texts(texts.keySet().toArray(String[]::new))) {
      IntFunction<byte[]> family = texts.get(name);
      byte[] bytes =
          family == null ? Files.readAllBytes(lab.file(name)) : family.apply(WORST_CASE_BYTES);
      try (Arena arena = Arena.ofShared()) {
        MemorySegment copy = arena.allocate(bytes.length).copyFrom(MemorySegment.ofArray(bytes));
        Text text = Text.of(copy, SymbolWidth.U8);
        List<Object> row = new ArrayList<>(List.of(name));
        double slowest = 0;
        for (int length : new int[] {20, 50, 100, 300, 1000}) {
          double nanos = Stopwatch.median(RUNS, () -> search(text, length)) * 1e9 / bytes.length;
          slowest = Math.max(slowest, nanos);
          row.add(nanos);
        }
        row.add(slowest / bar);
        table.row(row.toArray());
      }
    }
  }

  /** The query is the end of kernel, which shares licences and idioms with its start. */
  static void overlap(Lab lab) throws IOException {
    Table table =
        new Table(
            "A query of 5 MB at L = 100, warm, on one thread, in ns per byte of the corpus",
            "Corpus",
            "libsais",
            "The query's spans",
            "Against libsais",
            "The corpus's spans",
            "Against libsais");
    byte[] tail = new byte[QUERY_BYTES];
    try (Text kernel = Text.map(lab.file("kernel"))) {
      for (int i = 0; i < tail.length; i++) {
        tail[i] = (byte) kernel.symbol(kernel.length() - tail.length + i);
      }
    }
    for (String name : lab.texts("sources")) {
      try (Arena arena = Arena.ofShared();
          Text text = Text.map(lab.file(name))) {
        MemorySegment query = arena.allocate(tail.length).copyFrom(MemorySegment.ofArray(tail));
        Overlap overlap = Overlap.of(Text.of(query, SymbolWidth.U8), 100).withSettings(ONE_THREAD);
        Runnable querySide = () -> probe(overlap, text, true);
        Runnable corpusSide = () -> probe(overlap, text, false);
        querySide.run();
        corpusSide.run();
        double[] nanos = inTurn(lab, name, text.length(), querySide, corpusSide);
        table.row(
            name,
            nanos[0],
            nanos[1],
            Table.times(nanos[0] / nanos[1]),
            nanos[2],
            Table.times(nanos[0] / nanos[2]));
      }
    }
  }

  static void command(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel dedup, the whole command, on all threads",
            "Text",
            "--memory",
            "Seconds",
            "ns per byte",
            "Peak RssAnon, MiB",
            "Against libsais");
    for (String name : lab.texts("sources", "kernel")) {
      Path file = lab.file(name);
      boolean large = Files.size(file) > 1 << 30;
      double peer = large ? Double.NaN : lab.libsaisSeconds(name);
      for (String memory : large ? List.of("256M") : List.of("256M", "72M")) {
        Run run = Run.medianOf(RUNS, "dedup", "--memory", memory, file);
        table.row(
            name,
            memory,
            run.seconds(),
            run.seconds() * 1e9 / Files.size(file),
            run.peakMebibytes(),
            Table.times(peer / run.seconds()));
      }
    }
  }

  /** The median ns per byte of libsais and then of each search, which take turns. */
  private static double[] inTurn(Lab lab, String name, long bytes, Runnable... searches)
      throws IOException {
    double[][] seconds = new double[1 + searches.length][RUNS];
    for (int run = 0; run < RUNS; run++) {
      try (Reference reference = Reference.of(lab.libsais(), lab.file(name))) {
        seconds[0][run] = reference.seconds();
      }
      for (int i = 0; i < searches.length; i++) {
        seconds[1 + i][run] = Stopwatch.time(searches[i]);
      }
    }
    return Arrays.stream(seconds).mapToDouble(row -> Stopwatch.median(row) * 1e9 / bytes).toArray();
  }

  private static void warmUp(Lab lab) throws IOException {
    try (Text text = Text.map(lab.file("sources"))) {
      search(text, 100);
      search(text, 50);
    }
  }

  private static void search(Text text, int length) {
    Duplicates.of(text, length).withKeep(Keep.NONE).withSettings(ONE_THREAD).stream(_ -> {});
  }

  private static void probe(Overlap overlap, Text corpus, boolean querySide) {
    try {
      if (querySide) {
        overlap.querySpans(DocumentStream.of(corpus), _ -> {});
      } else {
        overlap.corpusSpans(DocumentStream.of(corpus), _ -> {});
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Equal windows are adjacent rows. Sets all that have a copy, and all but the first of each. */
  private static void chooseWindows(Reference reference, int length, BitSet all, BitSet later) {
    int first = 0;
    for (long rank = 0; rank < reference.length(); rank++) {
      int position = (int) reference.position(rank);
      if (reference.lcp(rank, length) < length) {
        first = position;
      } else {
        all.set(first);
        all.set(position);
        later.set(Math.max(first, position));
        first = Math.min(first, position);
      }
    }
  }

  /** The lengths of the spans, which must be the maximal ranges that the chosen windows cover. */
  private static LongSummaryStatistics checked(Duplicates search, BitSet chosen, int length) {
    BitSet covered = new BitSet();
    chosen.stream().forEach(window -> covered.set(window, window + length));
    LongSummaryStatistics lengths = new LongSummaryStatistics();
    int from = 0;
    for (Duplicates.Span span : search.spans()) {
      int start = covered.nextSetBit(from);
      if (span.start() != start || span.end() != covered.nextClearBit(start)) {
        throw new AssertionError(span + " is wrong: the next span starts at " + start);
      }
      from = (int) span.end();
      lengths.accept(span.length());
    }
    if (covered.nextSetBit(from) >= 0) {
      throw new AssertionError("the span at " + covered.nextSetBit(from) + " is missing");
    }
    return lengths;
  }
}
