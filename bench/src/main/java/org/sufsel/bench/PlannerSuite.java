package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.sufsel.bench.BuildSuite.Folder;

/** Requests that come near a whole sort, in turn with {@code build} under the same cap. */
final class PlannerSuite {
  private static final int ROUNDS = 3;
  private static final int TIED_BYTES = 20_000_000;
  private static final int CELLS = 2000;
  private static final int QUERIES = 1000;

  private PlannerSuite() {}

  /** Evenly spaced positions, written as the array is. */
  static void ranks(Lab lab) throws IOException {
    Table table = table();
    for (String name : lab.texts("english", "chrX", "bacteria", "sources")) {
      try (Folder folder = new Folder()) {
        Map<String, List<Object>> requests = new LinkedHashMap<>();
        for (int step : new int[] {512, 64, 8, 1}) {
          requests.put(
              "Every row of " + step,
              List.of(
                  "select",
                  "-r",
                  "::" + step,
                  "--columns",
                  "position",
                  "-o",
                  folder.file("rows.npy")));
        }
        compare(table, name, List.of(lab.file(name)), requests);
      }
    }
  }

  /** Texts in which most suffixes tie with many patterns or positions. */
  static void ties(Lab unused) throws IOException {
    Table table = table();
    try (Folder folder = new Folder()) {
      SplittableRandom random = new SplittableRandom(0);
      StringBuilder cells = new StringBuilder();
      for (int cell = 1; cells.length() < TIED_BYTES; cell++) {
        cells.append(random.nextInt(1000) < 3 ? '1' : '0').append(cell % CELLS == 0 ? '\n' : ',');
      }
      String patterns =
          random
              .ints(QUERIES, 0, TIED_BYTES / (2 * CELLS))
              .mapToObj(row -> 2 * CELLS * row + random.nextInt(CELLS))
              .map(from -> cells.substring(from, from + 1000) + "\n")
              .collect(Collectors.joining());
      Map<String, List<Object>> requests = new LinkedHashMap<>();
      requests.put(
          "1,000 patterns",
          List.of("find", "--patterns-from", Files.writeString(folder.file("patterns"), patterns)));
      requests.put("1,000 positions", List.of("rank", "-p", "7::19997"));
      compare(
          table,
          "Sparse CSV",
          List.of("--format", "text", Files.writeString(folder.file("cells"), cells)),
          requests);

      String line = "The quick brown fox jumps over the lazy dog, twice.\n";
      Path lines = Files.writeString(folder.file("lines"), line.repeat(TIED_BYTES / line.length()));
      requests.remove("1,000 patterns");
      compare(table, "One line", List.of("--format", "doc-per-line", lines), requests);
    }
  }

  private static Table table() throws IOException {
    Run.sufsel("--version");
    return new Table(
        "Whole commands under --memory 192M",
        "Text",
        "Request",
        "Strategy",
        "Seconds",
        "build --sa, s",
        "Of that time");
  }

  private static void compare(
      Table table, String name, List<Object> input, Map<String, List<Object>> requests)
      throws IOException {
    double[] build = new double[ROUNDS];
    Map<String, Run[]> runs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      try (Folder folder = new Folder()) {
        build[round] = run(List.of("build", "--sa", folder.file("sa")), input).seconds();
      }
      for (var request : requests.entrySet()) {
        runs.computeIfAbsent(request.getKey(), _ -> new Run[ROUNDS])[round] =
            run(request.getValue(), input);
      }
    }
    double whole = Stopwatch.median(build);
    runs.forEach(
        (request, rounds) -> {
          double ours = Run.median(List.of(rounds)).seconds();
          table.row(
              name,
              request,
              rounds[0].statistic("strategy"),
              ours,
              whole,
              Table.times(ours / whole));
        });
  }

  private static Run run(List<Object> command, List<Object> input) throws IOException {
    List<Object> words = new ArrayList<>(command);
    words.addAll(input);
    return new BuildSuite.Limits(192, 2).run(words.toArray());
  }
}
