package org.sufsel.bench;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Whole builds as a user runs them: the JVM's start, the writing and the last sync included. */
final class BuildSuite {
  private static final int ROUNDS = 3;

  static final String[] TEXTS = {
    "english", "chrX", "sources", "bacteria", "twice", "fib", "aligned16s", "zeros"
  };

  private BuildSuite() {}

  /** A cap in MiB, and a number of threads. */
  record Limits(int memory, int threads) {
    /** Runs a command, and checks that it kept to the cap. */
    Run run(Object... arguments) throws IOException {
      List<Object> words = new ArrayList<>(List.of(arguments));
      words.addAll(List.of("--memory", memory + "M", "--threads", threads, "--stats"));
      Run run = Run.sufsel(words.toArray());
      if (run.peakMebibytes() > memory) {
        throw new AssertionError(words + " took " + run.peakMebibytes() + " MiB");
      }
      return run;
    }
  }

  /** A temporary folder for the arrays. */
  record Folder(Path path) implements AutoCloseable {
    Folder() throws IOException {
      this(Files.createTempDirectory("sufsel-bench"));
    }

    Path file(String name) {
      return path.resolve(name);
    }

    @Override
    public void close() throws IOException {
      try (Stream<Path> files = Files.list(path)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(path);
    }
  }

  /** The suffix array under a cap of 192M. */
  static void run(Lab lab) throws IOException {
    compare(lab, lab.texts("english", "chrX", "bacteria", "sources"), 192);
  }

  /** A text many times the cap. Each round takes minutes. */
  static void large(Lab lab) throws IOException {
    compare(lab, lab.texts("kernel"), 768);
  }

  /** The command on two threads and libsais on one take turns, and their arrays are compared. */
  private static void compare(Lab lab, List<String> names, int memory) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel build --sa --memory " + memory + "M",
            "Text",
            "sufsel, s",
            "libsais, s",
            "Of libsais's time",
            "Peak RssAnon, MiB");
    for (String name : names) {
      double[] ours = new double[ROUNDS];
      double[] theirs = new double[ROUNDS];
      long peak = 0;
      for (int round = 0; round < ROUNDS; round++) {
        try (Folder folder = new Folder();
            Reference reference = Reference.of(lab.libsais(), lab.file(name))) {
          Run run = new Limits(memory, 2).run("build", "--sa", folder.file("sa"), lab.file(name));
          checkEqual(folder.file("sa"), reference);
          ours[round] = run.seconds();
          theirs[round] = reference.seconds();
          peak = Math.max(peak, run.peakMebibytes());
        }
      }
      double ratio = Stopwatch.median(ours) / Stopwatch.median(theirs);
      table.row(name, Stopwatch.median(ours), Stopwatch.median(theirs), Table.times(ratio), peak);
    }
  }

  /** All three arrays at other caps and thread counts, then their check and the inverse. */
  static void arrays(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel build --sa --lcp --bwt, then verify and unbwt",
            "Text",
            "Cap, MiB",
            "Threads",
            "build, s",
            "verify, s",
            "unbwt, s",
            "Peak RssAnon, MiB");
    for (String name : lab.texts(TEXTS)) {
      for (Limits limits : List.of(new Limits(96, 1), new Limits(512, 3))) {
        try (Folder folder = new Folder()) {
          Path text = lab.file(name);
          Run build = limits.run(onAllArrays("build", folder, text));
          checkEqual(folder.file("sa"), lab.reference(name));
          Run verify = limits.run(onAllArrays("verify", folder, text));
          Run unbwt = limits.run("unbwt", "-o", folder.file("text"), folder.file("bwt"));
          if (Files.mismatch(text, folder.file("text")) >= 0) {
            throw new AssertionError("unbwt did not give " + name + " back");
          }
          table.row(
              name,
              limits.memory,
              limits.threads,
              build.seconds(),
              verify.seconds(),
              unbwt.seconds(),
              Stream.of(build, verify, unbwt).mapToLong(Run::peakMebibytes).max().orElseThrow());
        }
      }
    }
  }

  private static Object[] onAllArrays(String command, Folder folder, Path text) {
    return new Object[] {
      command,
      "--sa",
      folder.file("sa"),
      "--lcp",
      folder.file("lcp"),
      "--bwt",
      folder.file("bwt"),
      text
    };
  }

  private static void checkEqual(Path array, Reference reference) throws IOException {
    try (Arena mapping = Arena.ofConfined();
        FileChannel channel = FileChannel.open(array)) {
      MemorySegment built = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), mapping);
      long offset = built.mismatch(reference.array());
      if (offset >= 0) {
        throw new AssertionError("the peer differs at rank " + offset / Integer.BYTES);
      }
    }
  }
}
