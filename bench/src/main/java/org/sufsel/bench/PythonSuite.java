package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sufsel.Suffixes;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.IndexFiles;

/** The Python package beside the Java calls. The Python of SUFSEL_PYTHON must have the wheel. */
final class PythonSuite {
  private static final int ROUNDS = 3;
  private static final int WARM_UP_BYTES = 16 << 20;
  private static final int WARM_UPS = 3;
  private static final int PATTERNS = 100_000;
  private static final int PATTERN_BYTES = 20;
  private static final int STARTS = 5;
  private static final int OPENINGS = 10_000;
  private static final Path SMALL = Lab.ROOT.resolve("LICENSE");

  private PythonSuite() {}

  static void sort(Lab lab) throws IOException {
    Table table =
        new Table(
            "sufsel.suffix_array",
            "Text",
            "Python, s",
            "Java, s",
            "Of Java's time",
            "libdivsufsort, s");
    for (String name : lab.texts("sources")) {
      double[] t = sortInTurn(lab.file(name));
      table.row(name, t[0], t[1], Table.times(t[0] / t[1]), t[2]);
    }
  }

  /** The median seconds of Python, Java and libdivsufsort. */
  private static double[] sortInTurn(Path file) throws IOException {
    double[][] times = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double[] python = python("sort", file);
      times[0][round] = python[0];
      times[1][round] = sortInJava(Files.readAllBytes(file));
      double[] peer = python("divsufsort", file);
      times[2][round] = peer[0];
      Reference.expect("the array's CRC-32", 0, (long) peer[1], (long) python[1]);
    }
    return Arrays.stream(times).mapToDouble(Stopwatch::median).toArray();
  }

  static void calls(Lab lab) throws IOException {
    Table counts = new Table("One count, microseconds", "Text", "Python", "Java", "More");
    for (String name : lab.texts("sources")) {
      count(lab.file(name), IndexSuite.array(lab, name), counts);
    }

    double[][] starts = new double[2][STARTS];
    for (int i = 0; i < STARTS; i++) {
      starts[0][i] = python("first")[0];
      starts[1][i] = python("first", SMALL)[0];
    }
    new Table("Seconds from the import to the first result", "suffix_array", "open and select")
        .row(Stopwatch.median(starts[0]), Stopwatch.median(starts[1]));
  }

  static void reopen(Lab lab) throws IOException {
    Table levels = new Table("Opening and closing", "Calls", "RssAnon, MiB", "Open files");
    double[] level = python("reopen", SMALL, OPENINGS);
    for (int i = 0; i < level.length / 2; i++) {
      levels.row((i + 1) * OPENINGS / 10, level[2 * i], (long) level[2 * i + 1]);
    }
  }

  /** As Python does, it makes a new array of 64-bit positions. */
  private static double sortInJava(byte[] bytes) {
    try (Arena arena = Arena.ofShared()) {
      MemorySegment text = arena.allocateFrom(JAVA_BYTE, bytes);
      for (int i = 0; i < WARM_UPS; i++) {
        sortAll(text.asSlice(0, Math.min(bytes.length, WARM_UP_BYTES)));
      }
      return Stopwatch.time(() -> sortAll(text));
    }
  }

  private static void sortAll(MemorySegment text) {
    long[] array = new long[(int) text.byteSize()];
    Suffixes.of(Text.of(text, SymbolWidth.U8))
        .withColumns()
        .sortAll(
            block -> {
              for (int i = 0; i < block.size(); i++) {
                array[(int) block.firstRank() + i] = block.position(i);
              }
            });
  }

  private static void count(Path file, Path array, Table table) throws IOException {
    Path joined = Files.createTempFile("sufsel-bench", ".patterns");
    try (Corpus corpus = CorpusReader.create().open(file)) {
      Suffixes index = IndexFiles.of(array).open(corpus);
      byte[] bytes = substrings(corpus.text());
      Files.write(joined, bytes);
      double[][] times = new double[2][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        double[] python = python("count", file, array, joined, PATTERN_BYTES);
        times[0][round] = python[0];
        Reference.expect("the sum of the counts", 0, countEach(index, bytes), (long) python[1]);
        times[1][round] = Stopwatch.time(() -> countEach(index, bytes));
      }
      double python = Stopwatch.median(times[0]) * 1e6 / PATTERNS;
      double java = Stopwatch.median(times[1]) * 1e6 / PATTERNS;
      table.row(file.getFileName(), python, java, python - java);
    } finally {
      Files.delete(joined);
    }
  }

  /** Random substrings, end to end. */
  private static byte[] substrings(Text text) {
    SplittableRandom random = new SplittableRandom(0);
    byte[] bytes = new byte[PATTERNS * PATTERN_BYTES];
    for (int at = 0; at < bytes.length; at += PATTERN_BYTES) {
      long start = random.nextLong(text.length() - PATTERN_BYTES);
      for (int i = 0; i < PATTERN_BYTES; i++) {
        bytes[at + i] = (byte) text.symbol(start + i);
      }
    }
    return bytes;
  }

  private static long countEach(Suffixes index, byte[] joined) {
    return IntStream.range(0, PATTERNS)
        .mapToObj(i -> Arrays.copyOfRange(joined, i * PATTERN_BYTES, (i + 1) * PATTERN_BYTES))
        .mapToLong(pattern -> index.count(Text.of(pattern)))
        .sum();
  }

  private static double[] python(Object... job) throws IOException {
    String python = System.getenv().getOrDefault("SUFSEL_PYTHON", "python3");
    Stream<Object> script = Stream.of(python, Lab.ROOT.resolve("bench/python_side.py"));
    Run run = Run.of(Stream.concat(script, Stream.of(job)).toArray());
    return run.output().stream().mapToDouble(Double::parseDouble).toArray();
  }
}
