package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds by spark-submit on two executor processes, against the same build on one thread. */
final class SparkSuite {
  private static final List<String> ARRAYS = List.of("sa", "lcp", "bwt");
  private static final int[] PARTITIONS = {4, 64};

  private SparkSuite() {}

  static void run(Lab lab) throws IOException {
    Run.sufsel("--version");
    Table table =
        new Table(
            "build --sa --lcp --bwt on Spark: the tasks' summed seconds, by stage",
            "Text",
            "Partitions",
            "Counting",
            "Collecting",
            "Sorting",
            "Indexing",
            "Sorting with it",
            "All tasks",
            "Of one thread under 256M",
            "Of one thread under 4G",
            "Of the first row",
            "Shuffled per byte");
    for (String name : lab.texts("sources")) {
      try (Folder folder = new Folder();
          Standalone cluster = new Standalone(folder.path())) {
        measure(name, lab.file(name), folder.path(), cluster, table);
      }
    }
  }

  private static void measure(String name, Path text, Path folder, Standalone cluster, Table table)
      throws IOException {
    double capped = alone(text, folder, "256M");
    double ample = alone(text, folder, "4G");
    double first = Double.NaN;
    for (int partitions : PARTITIONS) {
      Run run =
          cluster.submit(
              List.of(), build(text, folder, "spark.", "--partitions", partitions, "--stats"));
      for (String array : ARRAYS) {
        Folder.checkParts(folder.resolve("spark." + array), folder.resolve(array));
      }
      double tasks = run.figure("task-seconds");
      first = Double.isNaN(first) ? tasks : first;
      table.row(
          name,
          partitions,
          run.figure("counting-seconds"),
          run.figure("collecting-seconds"),
          run.figure("sorting-seconds"),
          run.figure("indexing-seconds"),
          run.figure("sorting-with-index-seconds"),
          tasks,
          Table.times(tasks / capped),
          Table.times(tasks / ample),
          Table.times(tasks / first),
          run.figure("shuffle-bytes") / (double) Files.size(text));
    }
  }

  private static double alone(Path text, Path folder, String memory) throws IOException {
    return Run.sufsel(build(text, folder, "", "--threads", 1, "--memory", memory).toArray())
        .seconds();
  }

  private static List<Object> build(Path text, Path folder, String prefix, Object... options) {
    List<Object> words = new ArrayList<>(List.of("build", text));
    ARRAYS.forEach(array -> words.addAll(List.of("--" + array, folder.resolve(prefix + array))));
    words.addAll(List.of(options));
    return words;
  }
}
