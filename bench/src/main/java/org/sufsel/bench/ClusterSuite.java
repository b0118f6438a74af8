package org.sufsel.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.FutureTask;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** {@code dedup} on a {@link Standalone} cluster, against the same command on one machine. */
final class ClusterSuite {
  private static final int ROUNDS = 3;
  private static final int DOCUMENT_BYTES = 4096;
  private static final int FILES = 200;
  private static final int WORST_CASE_BYTES = 1 << 20;
  private static final int WORST_CASE_DOCUMENTS = 16;
  private static final int BOILERPLATE_DOCUMENTS = 400_000;

  /** Together, a quarter of ten times sources. */
  private static final List<String> MEMORY =
      List.of("spark.executor.memory=480m", "spark.executor.memoryOverhead=160m");

  /** Every task that outlasts the median gets a second attempt. */
  private static final List<String> SPECULATION =
      List.of(
          "spark.speculation=true",
          "spark.speculation.quantile=0.1",
          "spark.speculation.multiplier=0",
          "spark.speculation.minTaskRuntime=0",
          "spark.speculation.interval=10ms",
          "spark.speculation.efficiency.enabled=false");

  private enum Trouble {
    NONE,
    KILLED,
    SPECULATIVE
  }

  /** One turn of each: their processor seconds, and their runs. */
  private record Round(double alone, double executors, long peakKibibytes, Run single, Run spark) {}

  private final Path folder;
  private final Standalone cluster;

  private ClusterSuite(Path folder, Standalone cluster) {
    this.folder = folder;
    this.cluster = cluster;
  }

  /** The spans are those of one machine, however the work is divided or disturbed. */
  static void spans(Lab lab) throws IOException {
    Table table =
        new Table(
            "dedup on Spark, with every span checked against one machine",
            "Corpus",
            "Partitions",
            "Trouble",
            "Spans",
            "Tasks failed or killed",
            "Speculative",
            "Shuffled per byte",
            "Comparing: most input, of the median",
            "Most CPU, of the median");
    try (Folder folder = new Folder();
        Standalone cluster = new Standalone(folder.path())) {
      ClusterSuite suite = new ClusterSuite(folder.path(), cluster);
      for (String name : lab.texts("sources", "worst-cases", "boilerplate")) {
        Shards corpus =
            switch (name) {
              case "worst-cases" -> suite.worstCases();
              case "boilerplate" -> suite.boilerplate();
              default -> suite.copies(lab, name, 1, FILES);
            };
        Path wanted = folder.path().resolve(name + ".tsv");
        Run.sufsel("dedup", "-o", wanted, corpus.folder());
        for (int partitions : name.equals("boilerplate") ? List.of(32) : List.of(1, 7, FILES)) {
          suite.check(corpus, wanted, partitions, Trouble.NONE, table);
        }
        if (!name.equals("boilerplate")) {
          suite.check(corpus, wanted, 7, Trouble.KILLED, table);
          suite.check(corpus, wanted, 7, Trouble.SPECULATIVE, table);
        }
      }
    }
  }

  /** The costs at one size and at ten times that. */
  static void costs(Lab lab) throws IOException {
    Table table =
        new Table(
            "dedup --write, in ns of processor time per byte",
            "Corpus",
            "One machine",
            "Tasks",
            "Of one machine",
            "Executors",
            "Of one machine",
            "Shuffled per byte",
            "Executor's peak RssAnon, MiB",
            "One machine, s",
            "Spark, s");
    Run.sufsel("--version");
    try (Folder folder = new Folder();
        Standalone cluster = new Standalone(folder.path())) {
      ClusterSuite suite = new ClusterSuite(folder.path(), cluster);
      for (String name : lab.texts("sources")) {
        for (int times : List.of(1, 10)) {
          suite.measure(suite.copies(lab, name, times, 16 * times), table);
        }
      }
    }
  }

  private void check(Shards corpus, Path wanted, int partitions, Trouble trouble, Table table)
      throws IOException {
    EventLog log = new EventLog(Files.createTempDirectory(folder, "events"));
    List<String> settings = new ArrayList<>(MEMORY);
    settings.addAll(log.settings());
    settings.addAll(trouble == Trouble.SPECULATIVE ? SPECULATION : List.of());
    Path parts = folder.resolve("spans");
    FutureTask<Run> job = start(settings, "-o", parts, "--partitions", partitions, corpus.folder());
    if (trouble == Trouble.KILLED) {
      while (!job.isDone() && !log.hasCompleted("fetching")) {
        Standalone.pause();
      }
      cluster.executors().stream().limit(1).forEach(ProcessHandle::destroyForcibly);
    }
    Run run = finish(job);
    Folder.checkParts(parts, wanted);
    try (Stream<String> lines = Files.lines(wanted)) {
      table.row(
          corpus.name(),
          partitions,
          trouble,
          lines.count() - 1,
          log.unfinishedTasks(),
          log.speculativeTasks(),
          run.figure("shuffle-bytes") / corpus.bytes(),
          skew(log.metrics("comparing", "Remote Bytes Read|Local Bytes Read")),
          skew(log.metrics("comparing", "Executor CPU Time")));
    }
  }

  private void measure(Shards corpus, Table table) throws IOException {
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < ROUNDS) {
      rounds.add(round(corpus));
    }
    double alone = median(rounds, Round::alone);
    double tasks = median(rounds, round -> round.spark.figure("task-cpu-seconds"));
    double executors = median(rounds, Round::executors);
    double perByte = 1e9 / corpus.bytes();
    table.row(
        corpus.name(),
        alone * perByte,
        tasks * perByte,
        Table.times(tasks / alone),
        executors * perByte,
        Table.times(executors / alone),
        median(rounds, round -> round.spark.figure("shuffle-bytes")) / corpus.bytes(),
        rounds.stream().mapToLong(Round::peakKibibytes).max().orElseThrow() >> 10,
        median(rounds, round -> round.single.seconds()),
        median(rounds, round -> round.spark.seconds()));
  }

  private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
    return Stopwatch.median(rounds.stream().mapToDouble(figure).toArray());
  }

  private Round round(Shards corpus) throws IOException {
    try (Folder outputs = new Folder()) {
      Path wanted = outputs.path().resolve("alone");
      Path clean = outputs.path().resolve("spark");
      double alone = -Stopwatch.ofEndedChildren(ProcessHandle.current());
      Run single = Run.sufsel("dedup", "--write", wanted, corpus.folder());
      alone += Stopwatch.ofEndedChildren(ProcessHandle.current());

      double executors = -cluster.executorSeconds();
      FutureTask<Run> job = start(MEMORY, "--write", clean, corpus.folder());
      long peak = 0;
      for (; !job.isDone(); Standalone.pause()) {
        for (ProcessHandle executor : cluster.executors()) {
          peak = Math.max(peak, Run.anonymousKibibytes(executor));
        }
      }
      Run run = finish(job);
      executors += cluster.executorSeconds();
      Folder.checkFiles(clean, wanted);
      return new Round(alone, executors, peak, single, run);
    }
  }

  private FutureTask<Run> start(List<String> settings, Object... arguments) {
    List<?> line = Stream.concat(Stream.of("dedup", "--stats"), Stream.of(arguments)).toList();
    FutureTask<Run> job = new FutureTask<>(() -> cluster.submit(settings, line));
    Thread.ofPlatform().start(job);
    return job;
  }

  private static Run finish(FutureTask<Run> job) throws IOException {
    while (!job.isDone()) {
      Standalone.pause();
    }
    if (job.state() == FutureTask.State.FAILED) {
      throw new IOException(job.exceptionNow());
    }
    return job.resultNow();
  }

  private static String skew(double[] tasks) {
    return Table.times(Arrays.stream(tasks).max().orElseThrow() / Stopwatch.median(tasks));
  }

  /**
   * Each copy rotates the letters and digits further, so it repeats itself and hardly the others.
   */
  private Shards copies(Lab lab, String name, int times, int files) throws IOException {
    byte[] text = Files.readAllBytes(lab.file(name));
    int count = text.length / DOCUMENT_BYTES;
    return Shards.write(
        folder,
        times == 1 ? name : name + " × " + times,
        files,
        times * count,
        number -> {
          int from = number % count * DOCUMENT_BYTES;
          byte[] document = Arrays.copyOfRange(text, from, from + DOCUMENT_BYTES);
          rotate(document, 'a', 26, number / count);
          rotate(document, 'A', 26, number / count);
          rotate(document, '0', 10, number / count);
          return document;
        });
  }

  private static void rotate(byte[] document, char first, int symbols, int steps) {
    byte[] rotated = new byte[256];
    for (int symbol = 0; symbol < rotated.length; symbol++) {
      boolean inside = symbol >= first && symbol < first + symbols;
      rotated[symbol] = (byte) (inside ? first + (symbol - first + steps) % symbols : symbol);
    }
    for (int i = 0; i < document.length; i++) {
      document[i] = rotated[document[i] & 0xff];
    }
  }

  /** All the repetitive texts, with their documents in turn, so that each is in many files. */
  private Shards worstCases() throws IOException {
    List<byte[]> texts = new ArrayList<>();
    Stream.of(NearCopies.values()).forEach(text -> texts.add(text.generate(WORST_CASE_BYTES)));
    Stream.of(Family.values()).forEach(text -> texts.add(text.generate(WORST_CASE_BYTES)));
    int size = WORST_CASE_BYTES / WORST_CASE_DOCUMENTS;
    return Shards.write(
        folder,
        "worst-cases",
        FILES,
        texts.size() * WORST_CASE_DOCUMENTS,
        number -> {
          int from = number / texts.size() * size;
          return Arrays.copyOfRange(texts.get(number % texts.size()), from, from + size);
        });
  }

  /** One paragraph, between random letters, in every document. */
  private Shards boilerplate() throws IOException {
    SplittableRandom random = new SplittableRandom(0);
    String paragraph = NearCopies.letters(random, 200);
    return Shards.write(
        folder,
        "boilerplate",
        FILES,
        BOILERPLATE_DOCUMENTS,
        _ ->
            (NearCopies.letters(random, 60) + paragraph + NearCopies.letters(random, 60))
                .getBytes(StandardCharsets.UTF_8));
  }
}
