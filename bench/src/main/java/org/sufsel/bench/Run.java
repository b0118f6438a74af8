package org.sufsel.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One whole command, measured from outside: its wall time, its peak RssAnon, and what it printed.
 */
record Run(double seconds, long peakMebibytes, List<String> output, List<String> messages) {
  private static final int POLL_MILLIS = 5;

  /** Runs the launcher. It should have been run before, so that it does not build. */
  static Run sufsel(Object... arguments) throws IOException {
    return of(Stream.concat(Stream.of(Lab.ROOT.resolve("sufsel")), Stream.of(arguments)).toArray());
  }

  /** Runs the launcher several times, for their {@link #median}. */
  static Run medianOf(int count, Object... arguments) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      runs.add(sufsel(arguments));
    }
    return median(runs);
  }

  /** The run with the median time among several, with the highest peak of them all. */
  static Run median(List<Run> runs) {
    Run median =
        runs.stream()
            .sorted(Comparator.comparingDouble(Run::seconds))
            .toList()
            .get(runs.size() / 2);
    return new Run(
        median.seconds,
        runs.stream().mapToLong(Run::peakMebibytes).max().orElseThrow(),
        median.output,
        median.messages);
  }

  static Run of(Object... command) throws IOException {
    Path out = Files.createTempFile("sufsel-bench", ".out");
    Path err = Files.createTempFile("sufsel-bench", ".err");
    try {
      List<String> words = Stream.of(command).map(Object::toString).toList();
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(words)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      long peak = 0;
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, anonymousKibibytes(process.toHandle()));
      }
      double seconds = Stopwatch.since(start);
      if (process.exitValue() != 0) {
        throw new IOException(words + " failed: " + Files.readString(err));
      }
      return new Run(
          seconds,
          Math.ceilDiv(peak, 1024),
          Files.readAllLines(out, StandardCharsets.ISO_8859_1),
          Files.readAllLines(err));
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** A line of {@code --stats}, or a dash. */
  String statistic(String name) {
    String prefix = name + ": ";
    return messages.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .findFirst()
        .orElse("–");
  }

  /** The number in such a line, or NaN. */
  double figure(String name) {
    String value = statistic(name);
    return Character.isDigit(value.charAt(0)) ? Double.parseDouble(value) : Double.NaN;
  }

  /** A column of numbers from the printed table. */
  long[] column(String name) {
    int index = List.of(output.getFirst().split("\t", -1)).indexOf(name);
    return output.stream()
        .skip(1)
        .mapToLong(line -> Long.parseLong(line.split("\t", -1)[index]))
        .toArray();
  }

  /** Checks that {@code count} rows were printed, each with the peer's position. */
  Run checked(Reference reference, long count) {
    long[] ranks = column("rank");
    long[] positions = column("position");
    Reference.expect("the number of rows", 0, count, ranks.length);
    for (int i = 0; i < ranks.length; i++) {
      Reference.expect("position", ranks[i], reference.position(ranks[i]), positions[i]);
    }
    return this;
  }

  /** Zero once the process has gone, or where the system does not tell. */
  static long anonymousKibibytes(ProcessHandle process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      int start = status.indexOf("RssAnon:");
      return start < 0
          ? 0
          : Long.parseLong(
              status.substring(start + "RssAnon:".length(), status.indexOf("kB", start)).strip());
    } catch (IOException e) {
      return 0;
    }
  }
}
