package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.sufsel.CountBounds;
import org.sufsel.NextSymbols;
import org.sufsel.Ranks;
import org.sufsel.SuffixArray;
import org.sufsel.Suffixes;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;

/** Queries on a built array, beside libdivsufsort's {@code sa_search} on the same mapped files. */
@SuppressWarnings("restricted") // It calls C.
final class IndexSuite {
  private static final int PATTERNS = 100_000;
  private static final int ROUNDS = 5;
  private static final int COMMANDS = 15;
  private static final int STRIDE = 1024;

  /** A constant, so that the JIT makes the call as cheap as one from C. */
  private static final MethodHandle SA_SEARCH =
      Linker.nativeLinker()
          .downcallHandle(
              SymbolLookup.libraryLookup("libdivsufsort.so.3", Arena.global())
                  .findOrThrow("sa_search"),
              FunctionDescriptor.of(
                  JAVA_INT, ADDRESS, JAVA_INT, ADDRESS, JAVA_INT, ADDRESS, JAVA_INT, ADDRESS),
              Linker.Option.critical(false));

  private final MemorySegment text;
  private final MemorySegment array;
  private final Suffixes scan;
  private final Suffixes index;

  private IndexSuite(MemorySegment text, MemorySegment array) {
    this.text = text;
    this.array = array;
    this.scan = Suffixes.of(Text.of(text, SymbolWidth.U8)).withThreads(1);
    this.index = scan.withArray(SuffixArray.of(List.of(array), Integer.BYTES));
  }

  static void run(Lab lab) throws IOException {
    for (String name : lab.texts("sources")) {
      try (Arena arena = Arena.ofShared()) {
        IndexSuite suite = new IndexSuite(map(lab.file(name), arena), map(array(lab, name), arena));
        suite.counts(name);
        suite.nextSymbols(name);
        suite.bounds(name);
      }
    }
  }

  /** The two sides take turns, so that both meet the same disturbances. */
  static void command(Lab lab) throws IOException {
    Path tiny = Lab.ROOT.resolve("LICENSE");
    Path tinyArray = Files.createTempFile("sufsel-bench", ".sa");
    try {
      Run.sufsel("build", "--sa", tinyArray, tiny);
      Table table =
          new Table(
              "sufsel find -e 'the License' --sa, the whole command",
              "Text",
              "Seconds",
              "On LICENSE, s",
              "Of that time");
      for (String name : lab.texts("kernel")) {
        Path text = lab.file(name);
        Path array = array(lab, name);
        double[] large = new double[COMMANDS];
        double[] small = new double[COMMANDS];
        for (int i = 0; i < COMMANDS; i++) {
          large[i] = Run.sufsel("find", "-e", "the License", "--sa", array, text).seconds();
          small[i] = Run.sufsel("find", "-e", "the License", "--sa", tinyArray, tiny).seconds();
        }
        double ours = Stopwatch.median(large);
        double least = Stopwatch.median(small);
        table.row(name, ours, least, Table.times(ours / least));
      }
    } finally {
      Files.delete(tinyArray);
    }
  }

  /** The array beside a text, which is built if it is not there, and kept for the next run. */
  static Path array(Lab lab, String name) throws IOException {
    Path text = lab.file(name);
    Path array = text.resolveSibling(name + ".sa");
    if (Files.notExists(array)) {
      Run.sufsel("build", "--sa", array, text);
    }
    return lab.file(name + ".sa");
  }

  private static MemorySegment map(Path file, Arena arena) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
    }
  }

  private void counts(String name) {
    Table table =
        new Table(
            "Counting %,d substrings of %s on one thread, microseconds each"
                .formatted(PATTERNS, name),
            "Length",
            "sa_search",
            "count",
            "Of that time",
            "In a batch",
            "Of that time");
    for (int length : new int[] {8, 20, 100, 1000}) {
      byte[][] patterns = substrings(length);
      Text batch = Text.ofDocuments(patterns);
      long[] expected = new long[PATTERNS];
      long[] counts = new long[PATTERNS];
      double[][] times = new double[3][ROUNDS];
      try (Arena arena = Arena.ofConfined()) {
        MemorySegment joined = arena.allocate((long) PATTERNS * length);
        for (int i = 0; i < PATTERNS; i++) {
          MemorySegment.copy(patterns[i], 0, joined, JAVA_BYTE, (long) i * length, length);
        }
        for (int round = 0; round < ROUNDS; round++) {
          times[0][round] = Stopwatch.time(() -> searchWithPeer(joined, length, expected));
          times[1][round] =
              Stopwatch.time(() -> Arrays.setAll(counts, i -> index.count(Text.of(patterns[i]))));
          check(expected, counts);
          times[2][round] = Stopwatch.time(() -> check(expected, index.search(batch).counts()));
        }
      }
      double[] each =
          Arrays.stream(times).mapToDouble(t -> Stopwatch.median(t) * 1e6 / PATTERNS).toArray();
      table.row(
          length,
          each[0],
          each[1],
          Table.times(each[1] / each[0]),
          each[2],
          Table.times(each[2] / each[0]));
    }
  }

  private void nextSymbols(String name) {
    Table table =
        new Table(
            "What follows a pattern in " + name,
            "Pattern",
            "Occurrences",
            "Next symbols",
            "Microseconds");
    for (String pattern : List.of("  ", "e", "struct ", "#include <linux/", "MODULE_LICENSE(\"")) {
      Text symbols = Text.of(pattern.getBytes(UTF_8));
      NextSymbols next = index.next(symbols);
      long occurrences = scan.count(symbols);
      Reference.expect("the sum of the counts", 0, occurrences, Arrays.stream(next.counts()).sum());
      table.row(
          "`" + pattern + "`",
          "%,d".formatted(occurrences),
          next.size(),
          Stopwatch.median(2001, () -> index.next(symbols)) * 1e6);
    }
  }

  private void bounds(String name) {
    Ranks ranks = Ranks.stride(0, text.byteSize(), STRIDE);
    long[] positions = index.withColumns().select(ranks).positions();
    Suffixes partial = scan.withArray(SuffixArray.of(positions).withRanks(ranks));
    Text patterns = Text.ofDocuments(substrings(8));
    long[] counts = index.search(patterns).counts();
    List<CountBounds> bounds = partial.search(patterns).bounds();
    LongSummaryStatistics gaps = new LongSummaryStatistics();
    for (int i = 0; i < PATTERNS; i++) {
      CountBounds proved = bounds.get(i);
      Reference.expect(
          "the bounded count", i, counts[i], Math.clamp(counts[i], proved.low(), proved.high()));
      gaps.accept(proved.high() - proved.low());
    }
    new Table("Bounds from every 1,024th row of " + name, "Patterns", "Mean gap", "Widest gap")
        .row("%,d".formatted(PATTERNS), gaps.getAverage(), "%,d".formatted(gaps.getMax()));
  }

  private byte[][] substrings(int length) {
    return new SplittableRandom(length)
        .longs(PATTERNS, 0, text.byteSize() - length)
        .mapToObj(start -> text.asSlice(start, length).toArray(JAVA_BYTE))
        .toArray(byte[][]::new);
  }

  private void searchWithPeer(MemorySegment patterns, int length, long[] counts) {
    int size = Math.toIntExact(text.byteSize());
    try {
      for (int i = 0; i < counts.length; i++) {
        MemorySegment pattern = patterns.asSlice((long) i * length, length);
        counts[i] =
            (int)
                SA_SEARCH.invokeExact(text, size, pattern, length, array, size, MemorySegment.NULL);
      }
    } catch (Throwable e) {
      throw new IllegalStateException("the peer cannot search this text", e);
    }
  }

  private static void check(long[] expected, long[] actual) {
    for (int i = 0; i < expected.length; i++) {
      Reference.expect("the count of the pattern", i, expected[i], actual[i]);
    }
  }
}
