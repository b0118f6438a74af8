package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.sufsel.Ranks;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/** The headline: a window of 1,000 rows with all columns, warm, on one thread. */
final class WindowSuite {
  private static final int ROWS = 1000;
  private static final int RUNS = 15;
  private static final int WARM_UP_SECONDS = 3;

  private WindowSuite() {}

  static void run(Lab lab) throws IOException {
    Table table =
        new Table(
            "A window of 1,000 rows, warm, on one thread, in ns per byte of text",
            "Text",
            "At 10, 30, 50, 70, 90%",
            "Median",
            "Bare read",
            "libdivsufsort",
            "libsais",
            "Against libdivsufsort",
            "Against libsais");
    for (String name : lab.texts("english", "chrX", "bacteria", "sources")) {
      Reference reference = lab.reference(name);
      double libsais = lab.libsaisSeconds(name);
      double perByte = 1e9 / reference.length();
      try (Text text = Text.map(lab.file(name))) {
        for (Ranks window : windows(text)) {
          reference.checkAll(Suffixes.of(text).select(window), 10);
        }
        double[] times = times(text);
        double median = Stopwatch.median(times);
        table.row(
            name,
            Arrays.stream(times)
                .mapToObj(time -> Table.number(time * perByte))
                .collect(Collectors.joining(" ")),
            median * perByte,
            bareRead(lab.file(name)) * perByte,
            reference.seconds() * perByte,
            libsais * perByte,
            Table.times(reference.seconds() / median),
            Table.times(libsais / median));
      }
    }
  }

  /** The warm time of each window. */
  static double[] times(Text text) {
    Suffixes suffixes = Suffixes.of(text).withThreads(1);
    for (long start = System.nanoTime(); Stopwatch.since(start) < WARM_UP_SECONDS; ) {
      Arrays.stream(windows(text)).forEach(suffixes::select);
    }
    return Arrays.stream(windows(text))
        .mapToDouble(window -> Stopwatch.median(RUNS, () -> suffixes.select(window)))
        .toArray();
  }

  static Ranks[] windows(Text text) {
    Ranks[] windows = new Ranks[5];
    Arrays.setAll(windows, i -> Ranks.window(text.length() * (2 * i + 1) / 10, ROWS));
    return windows;
  }

  /** The floor: copying the mapped file through a buffer that stays in the cache. */
  private static double bareRead(Path file) throws IOException {
    try (Arena arena = Arena.ofConfined();
        FileChannel channel = FileChannel.open(file)) {
      MemorySegment text = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
      byte[] block = new byte[16 << 10];
      return Stopwatch.median(
          RUNS,
          () -> {
            for (long from = 0; from < text.byteSize(); from += block.length) {
              MemorySegment.copy(
                  text,
                  JAVA_BYTE,
                  from,
                  block,
                  0,
                  (int) Math.min(block.length, text.byteSize() - from));
            }
          });
    }
  }
}
