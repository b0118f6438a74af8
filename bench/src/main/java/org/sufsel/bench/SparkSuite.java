package org.sufsel.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Builds by spark-submit on two executor processes, against the same build on one thread. */
final class SparkSuite {
  private static final Path TARGET = Lab.ROOT.resolve("spark/target");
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
      Path folder = Files.createTempDirectory("sufsel-bench");
      try {
        measure(name, lab.file(name), folder, table);
      } finally {
        delete(folder);
      }
    }
  }

  private static void measure(String name, Path text, Path folder, Table table) throws IOException {
    double capped = alone(text, folder, "256M");
    double ample = alone(text, folder, "4G");
    double first = Double.NaN;
    for (int partitions : PARTITIONS) {
      Run run = submit(build(text, folder, "spark.", "--partitions", partitions, "--stats"));
      for (String array : ARRAYS) {
        checkEqual(folder.resolve("spark." + array), folder.resolve(array));
      }
      double tasks = figure(run, "task-seconds");
      first = Double.isNaN(first) ? tasks : first;
      table.row(
          name,
          partitions,
          figure(run, "counting-seconds"),
          figure(run, "collecting-seconds"),
          figure(run, "sorting-seconds"),
          figure(run, "indexing-seconds"),
          figure(run, "sorting-with-index-seconds"),
          tasks,
          Table.times(tasks / capped),
          Table.times(tasks / ample),
          Table.times(tasks / first),
          figure(run, "shuffle-bytes") / (double) Files.size(text));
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

  /** Runs the jar on the Spark that its tests use, with everything bound to loopback. */
  private static Run submit(List<Object> arguments) throws IOException {
    Path home = TARGET.resolve("home").toAbsolutePath();
    String jdk = System.getProperty("java.home");
    List<Object> words = new ArrayList<>(List.of("env", "JAVA_HOME=" + jdk, "SPARK_HOME=" + home));
    words.addAll(
        List.of(
            "SPARK_SCALA_VERSION=2.13",
            "SPARK_LOCAL_IP=127.0.0.1",
            "SPARK_LOCAL_HOSTNAME=127.0.0.1"));
    words.addAll(
        List.of(jdk + "/bin/java", "-Xmx1g", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
    words.addAll(List.of("-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
    words.addAll(List.of("--master", "local-cluster[2,1,1024]", "--executor-cores", 1));
    words.addAll(List.of("--conf", "spark.ui.enabled=false", jar()));
    words.addAll(arguments);
    return Run.of(words.toArray());
  }

  private static Path jar() throws IOException {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(TARGET, "sufsel-spark-*.jar")) {
      return jars.iterator().next();
    }
  }

  /** NaN for a stage that was not needed. */
  private static double figure(Run run, String statistic) {
    String value = run.statistic(statistic);
    return Character.isDigit(value.charAt(0)) ? Double.parseDouble(value) : Double.NaN;
  }

  private static void checkEqual(Path parts, Path whole) throws IOException {
    try (InputStream expected = Files.newInputStream(whole);
        Stream<Path> files = Files.list(parts)) {
      boolean equal = true;
      for (Path part : files.filter(SparkSuite::isPart).sorted().toList()) {
        try (InputStream actual = Files.newInputStream(part)) {
          while (actual.available() > 0) {
            byte[] block = actual.readNBytes(1 << 20);
            equal &= Arrays.equals(block, expected.readNBytes(block.length));
          }
        }
      }
      if (!equal || expected.read() >= 0) {
        throw new AssertionError("the parts in " + parts + " are not " + whole);
      }
    }
  }

  private static boolean isPart(Path file) {
    return file.getFileName().toString().startsWith("part-");
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
