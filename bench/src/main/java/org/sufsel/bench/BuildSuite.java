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
  private static final String[] TEXTS = {
    "english", "chrX", "sources", "bacteria", "twice", "fib", "aligned16s", "zeros"
  };

  private BuildSuite() {}

  /** A cap in MiB, and a number of threads. */
  private record Limits(int memory, int threads) {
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
  private record Folder(Path path) implements AutoCloseable {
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

  /** The suffix array on two threads, under a small cap and with enough memory. */
  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel build --sa on two threads; each peer sorts in memory on one",
            "Text",
            "Cap, MiB",
            "Strategy",
            "Seconds",
            "Of libdivsufsort's time",
            "Of libsais's time",
            "Peak RssAnon, MiB",
            "Scratch bytes per symbol");
    for (String name : lab.texts(TEXTS)) {
      Reference reference = lab.reference(name);
      for (Limits limits : List.of(new Limits(128, 2), new Limits(4096, 2))) {
        try (Folder folder = new Folder()) {
          Run run = limits.run("build", "--sa", folder.file("sa"), lab.file(name));
          checkEqual(folder.file("sa"), reference);
          table.row(
              name,
              limits.memory,
              run.statistic("strategy"),
              run.seconds(),
              Table.times(run.seconds() / reference.seconds()),
              Table.times(run.seconds() / lab.libsaisSeconds(name)),
              run.peakMebibytes(),
              scratchPerSymbol(run, reference.length()));
        }
      }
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

  /** A text many times the cap, against the time per byte of the first, smaller one. */
  static void large(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "sufsel build --sa --memory 256M on two threads, then verify",
            "Text",
            "Seconds",
            "ns per byte",
            "Of the first's",
            "Passes",
            "Scratch bytes per symbol",
            "verify, s",
            "Peak RssAnon, MiB");
    Limits limits = new Limits(256, 2);
    double first = Double.NaN;
    for (String name : lab.texts("sources", "kernel")) {
      try (Folder folder = new Folder()) {
        Path text = lab.file(name);
        Run build = limits.run("build", "--sa", folder.file("sa"), text);
        Run verify = limits.run("verify", "--sa", folder.file("sa"), text);
        double nanos = build.seconds() * 1e9 / (double) Files.size(text);
        first = Double.isNaN(first) ? nanos : first;
        table.row(
            name,
            build.seconds(),
            nanos,
            Table.times(nanos / first),
            build.statistic("passes"),
            scratchPerSymbol(build, Files.size(text)),
            verify.seconds(),
            Math.max(build.peakMebibytes(), verify.peakMebibytes()));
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

  /** The total size of the run's scratch files, which is an upper bound on its peak disk use. */
  private static double scratchPerSymbol(Run run, long symbols) {
    return Double.parseDouble(run.statistic("scratch-bytes")) / (double) symbols;
  }

  private static void checkEqual(Path array, Reference reference) throws IOException {
    try (Arena mapping = Arena.ofConfined();
        FileChannel channel = FileChannel.open(array)) {
      MemorySegment built = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), mapping);
      long offset = built.mismatch(reference.array());
      if (offset >= 0) {
        throw new AssertionError("libdivsufsort differs at rank " + offset / Integer.BYTES);
      }
    }
  }
}
