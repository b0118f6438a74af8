package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;

/**
 * Texts past 2^31 and 2^32 symbols, which the peers cannot sort. It needs 5 GB of temporary disk.
 */
final class HugeSuite {
  private static final long TWO_31 = 1L << 31;
  private static final long TWO_32 = 1L << 32;

  private HugeSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "Huge texts: the whole command with --memory 512M",
            "Text",
            "Symbols",
            "Ranks",
            "Strategy",
            "Seconds",
            "Peak RssAnon, MiB");
    Path file = Files.createTempFile("sufsel-bench", "");
    try {
      resize(file, TWO_32 + 5);
      checkZeros(table, file, "0+3,50%+1000,-1000:");
      join(lab, file);
      checkByCounting(table, file, "40%+1000,-3:");
      checkByCounting(table, file, "::30000000");
      for (long length = TWO_31 + 1; length >= TWO_31 - 1; length--) {
        resize(file, length);
        checkByCounting(table, file, "60%+1000,-3:");
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void resize(Path file, long length) throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(length);
    }
  }

  /** The benchmark texts end to end, again and again until they pass 2^32 bytes. */
  private static void join(Lab lab, Path file) throws IOException {
    resize(file, 0);
    try (OutputStream out = Files.newOutputStream(file, WRITE)) {
      for (long length = 0; length <= TWO_32; ) {
        for (String name : lab.texts("english", "chrX", "kernel", "bacteria")) {
          length += Files.copy(lab.file(name), out);
        }
      }
    }
  }

  private static Run select(Table table, String text, Path file, String ranks) throws IOException {
    Run run =
        Run.sufsel(
            "select",
            "-r",
            ranks,
            "--columns",
            "rank,position,lcp",
            "--memory",
            "512M",
            "--format",
            "raw",
            "--stats",
            file);
    table.row(
        text,
        Files.size(file),
        ranks,
        run.statistic("strategy"),
        run.seconds(),
        run.peakMebibytes());
    return run;
  }

  private static void checkZeros(Table table, Path file, String wanted) throws IOException {
    Run run = select(table, "zeros", file, wanted);
    long[] ranks = run.column("rank");
    long[] positions = run.column("position");
    long[] lcps = run.column("lcp");
    Reference.expect("the number of rows", 0, 2003, ranks.length);
    for (int i = 0; i < ranks.length; i++) {
      Reference.expect("position", ranks[i], Files.size(file) - 1 - ranks[i], positions[i]);
      Reference.expect("lcp", ranks[i], ranks[i], lcps[i]);
    }
  }

  /** Confirms the middle row and the last by counting the suffixes below them. */
  private static void checkByCounting(Table table, Path file, String wanted) throws IOException {
    Run run = select(table, "joined", file, wanted);
    long[] ranks = run.column("rank");
    long[] positions = run.column("position");
    try (Arena arena = Arena.ofShared();
        FileChannel channel = FileChannel.open(file)) {
      MemorySegment text = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
      for (int i : new int[] {ranks.length / 2, ranks.length - 1}) {
        long below =
            LongStream.range(0, text.byteSize())
                .parallel()
                .filter(other -> isLess(text, other, positions[i]))
                .count();
        Reference.expect("the count of smaller suffixes", ranks[i], ranks[i], below);
      }
    }
  }

  private static boolean isLess(MemorySegment text, long a, long b) {
    long end = text.byteSize();
    long common =
        text.get(JAVA_BYTE, a) == text.get(JAVA_BYTE, b)
            ? MemorySegment.mismatch(text, a, end, text, b, end)
            : 0;
    if (common < 0 || b + common == end) {
      return false;
    }
    return a + common == end
        || Byte.compareUnsigned(text.get(JAVA_BYTE, a + common), text.get(JAVA_BYTE, b + common))
            < 0;
  }
}
