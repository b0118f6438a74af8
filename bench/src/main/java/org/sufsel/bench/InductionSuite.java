package org.sufsel.bench;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.util.List;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;

/**
 * Whole arrays in a warm JVM, in half a byte of workspace per symbol and at least 32 MiB. sufsel
 * and libsais take turns, and each fills an array that is already in memory.
 */
final class InductionSuite {
  private static final int ROUNDS = 3;
  private static final int WARM_UP_BYTES = 16 << 20;
  private static final int DOCUMENTS = 1_000_000;

  private InductionSuite() {}

  /** The suffix array on two threads, against libsais on one. */
  static void run(Lab lab) throws IOException {
    compare(lab, lab.texts(BuildSuite.TEXTS), 2, 1, false);
  }

  /** The same on equal numbers of threads. libsais must have been built with OpenMP. */
  static void threads(Lab lab) throws IOException {
    compare(lab, lab.texts("english", "chrX"), 1, 1, false);
    compare(lab, lab.texts("english", "chrX"), 2, 2, false);
  }

  /** The suffix array and the LCP array. */
  static void lcp(Lab lab) throws IOException {
    compare(lab, lab.texts("english", "chrX", "sources"), 2, 1, true);
  }

  /** A text as bytes, as 16-bit tokens and as a million documents. */
  static void symbols(Lab lab) throws IOException {
    warmUp(lab, false);
    Table table =
        new Table(
            "Two threads, in ns per symbol",
            "Text",
            "Bytes",
            "16-bit tokens",
            "A million documents");
    for (String name : lab.texts("sources")) {
      try (Arena arena = Arena.ofShared();
          Text bytes = Text.map(lab.file(name))) {
        byte[] content = Files.readAllBytes(lab.file(name));
        MemorySegment tokens = arena.allocateFrom(JAVA_BYTE, FormatsSuite.wordTokens(content));
        List<Text> texts =
            List.of(bytes, Text.of(tokens, SymbolWidth.U16), documents(content, arena));
        MemorySegment array = arena.allocate(JAVA_INT, content.length);
        double[][] nanos = new double[texts.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            nanos[i][round] =
                Stopwatch.time(() -> sort(text, 2, array, MemorySegment.NULL))
                    * 1e9
                    / (double) text.length();
          }
        }
        table.row(
            name,
            Stopwatch.median(nanos[0]),
            Stopwatch.median(nanos[1]),
            Stopwatch.median(nanos[2]));
      }
    }
  }

  private static void compare(
      Lab lab, List<String> names, int threads, int peerThreads, boolean lcp) throws IOException {
    warmUp(lab, lcp);
    Peer peer = lab.libsais().onThreads(peerThreads);
    String title =
        "%s: sufsel on %d threads, libsais on %d"
            .formatted(lcp ? "SA and LCP" : "SA", threads, peerThreads);
    Table table = new Table(title, "Text", "sufsel, s", "libsais, s", "Of libsais's time");
    double logs = 0;
    for (String name : names) {
      try (Arena arena = Arena.ofShared();
          Text text = Text.map(lab.file(name))) {
        long length = text.length();
        MemorySegment copy = arena.allocateFrom(JAVA_BYTE, Files.readAllBytes(lab.file(name)));
        MemorySegment expected = arena.allocate(JAVA_INT, lcp ? 3 * length : length);
        MemorySegment found = arena.allocate(JAVA_INT, lcp ? 2 * length : length);
        MemorySegment lcps = lcp ? found.asSlice(length * Integer.BYTES) : MemorySegment.NULL;
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          theirs[round] =
              Stopwatch.time(
                  lcp ? () -> peer.sortWithLcp(copy, expected) : () -> peer.sort(copy, expected));
          ours[round] = Stopwatch.time(() -> sort(text, threads, found, lcps));
          if (found.mismatch(expected.asSlice(0, found.byteSize())) >= 0) {
            throw new AssertionError("libsais differs on " + name);
          }
          found.fill((byte) 0);
        }
        double ratio = Stopwatch.median(ours) / Stopwatch.median(theirs);
        table.row(name, Stopwatch.median(ours), Stopwatch.median(theirs), Table.times(ratio));
        logs += Math.log(ratio);
      }
    }
    table.row("Geometric mean", "", "", Table.times(Math.exp(logs / names.size())));
  }

  /** Texts of three kinds lead the JIT through every branch. */
  private static void warmUp(Lab lab, boolean lcp) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      MemorySegment array = arena.allocate(JAVA_INT, WARM_UP_BYTES);
      for (String name : List.of("english", "fib", "aligned16s", "zeros", "english")) {
        MemorySegment start =
            MemorySegment.ofArray(Files.readAllBytes(lab.file(name))).asSlice(0, WARM_UP_BYTES);
        Text text = Text.of(arena.allocate(WARM_UP_BYTES).copyFrom(start), SymbolWidth.U8);
        sort(text, 2, array, lcp ? array : MemorySegment.NULL);
      }
    }
  }

  /** Fills {@code positions}, and {@code lcps} unless that is empty. */
  private static void sort(Text text, int threads, MemorySegment positions, MemorySegment lcps) {
    boolean lcp = lcps.byteSize() > 0;
    Suffixes suffixes =
        Suffixes.of(text).withThreads(threads).withMemory(Math.max(32 << 20, text.length() / 2));
    // A new array for each block would have the collector move the builder's buffers.
    ThreadLocal<int[]> buffers = ThreadLocal.withInitial(() -> new int[0]);
    (lcp ? suffixes.withColumns(Rows.Column.LCP) : suffixes.withColumns())
        .sortAll(
            block -> {
              int size = block.size();
              if (buffers.get().length < size) {
                buffers.set(new int[size]);
              }
              int[] entries = buffers.get();
              long offset = block.firstRank() * Integer.BYTES;
              for (int i = 0; i < size; i++) {
                entries[i] = (int) block.position(i);
              }
              MemorySegment.copy(entries, 0, positions, JAVA_INT, offset, size);
              if (lcp) {
                for (int i = 0; i < size; i++) {
                  entries[i] = (int) block.lcp(i);
                }
                MemorySegment.copy(entries, 0, lcps, JAVA_INT, offset, size);
              }
            });
  }

  /** The text with a terminator in place of the last byte of each equal share. */
  private static Text documents(byte[] content, Arena arena) {
    MemorySegment symbols = arena.allocateFrom(JAVA_BYTE, content);
    MemorySegment ends = arena.allocate(JAVA_LONG, DOCUMENTS);
    for (long document = 0; document < DOCUMENTS; document++) {
      long end = (document + 1) * content.length / DOCUMENTS - 1;
      symbols.set(JAVA_BYTE, end, (byte) 0);
      ends.setAtIndex(JAVA_LONG, document, end);
    }
    return Text.ofDocuments(symbols, SymbolWidth.U8, ends);
  }
}
