package org.sufsel.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Spark says of one application's tasks, in a folder of its own. */
record EventLog(Path folder) {
  List<String> settings() {
    return List.of(
        "spark.eventLog.enabled=true",
        "spark.eventLog.compress=false",
        "spark.eventLog.rolling.enabled=false",
        "spark.eventLog.dir=" + folder.toUri());
  }

  /** Whether a stage of this name has ended. The application may still run. */
  boolean hasCompleted(String stage) throws IOException {
    try {
      return events("StageCompleted").stream().anyMatch(event -> event.contains(named(stage)));
    } catch (NoSuchFileException _) {
      return false; // The log was just renamed.
    }
  }

  /** The number of tasks that were started beside an attempt that still ran. */
  long speculativeTasks() throws IOException {
    return events("TaskStart").stream().filter(e -> e.contains("\"Speculative\":true")).count();
  }

  /** The number of tasks whose end was no success. */
  long unfinishedTasks() throws IOException {
    return events("TaskEnd").stream().filter(e -> !e.contains("\"Reason\":\"Success\"")).count();
  }

  /** For each task of a stage, the sum of the metrics whose names match a pattern. */
  double[] metrics(String stage, String names) throws IOException {
    String event =
        events("StageCompleted").stream()
            .filter(e -> e.contains(named(stage)))
            .findFirst()
            .orElseThrow();
    long id = sum(event, "Stage ID");
    return events("TaskEnd").stream()
        .filter(task -> sum(task, "Stage ID") == id)
        .mapToDouble(task -> sum(task, names))
        .toArray();
  }

  private List<String> events(String type) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      Path log = files.filter(f -> !f.toString().endsWith(".crc")).findAny().orElse(null);
      String start = "{\"Event\":\"SparkListener" + type + "\"";
      return log == null
          ? List.of()
          : Files.readAllLines(log, ISO_8859_1).stream().filter(e -> e.startsWith(start)).toList();
    }
  }

  private static String named(String stage) {
    return "\"Stage Name\":\"" + stage + "\"";
  }

  private static long sum(String event, String names) {
    return Pattern.compile("\"(?:" + names + ")\":(\\d+)")
        .matcher(event)
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .sum();
  }
}
