package org.sufsel.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads one row group of 256 MiB under a cap, beside the same documents as .jsonl.zst. */
final class ParquetSuite {
  private static final int RUNS = 3;
  private static final List<String> FILES =
      List.of("a.jsonl.zst", "zstd.parquet", "snappy.parquet", "gzip.parquet");

  /** Cuts a text into documents of 4 KiB, and writes them with pyarrow's defaults. */
  private static final String WRITER =
      """
      import json, sys, pyarrow as pa, pyarrow.parquet as pq
      data, folder = open(sys.argv[1], "rb").read(), sys.argv[2]
      texts = [data[i : i + 4096].decode(errors="replace") for i in range(0, len(data), 4096)]
      ids = [f"doc-{i}" for i in range(len(texts))]
      table = pa.table({"id": ids, "text": texts})
      for codec in ["zstd", "snappy", "gzip"]:
          pq.write_table(table, f"{folder}/{codec}.parquet", len(texts), compression=codec)
      with pa.CompressedOutputStream(f"{folder}/a.jsonl.zst", "zstd") as out:
          for name, text in zip(ids, texts):
              out.write(json.dumps({"id": name, "text": text}, ensure_ascii=False).encode() + b"\\n")
      """;

  private ParquetSuite() {}

  static void run(Lab lab) throws IOException {
    Table table =
        new Table(
            "sufsel find --memory 192M, on one row group",
            "Text",
            "File",
            "Seconds",
            "Of .jsonl.zst's time",
            "Peak, MiB");
    String python = Objects.requireNonNullElse(System.getenv("SUFSEL_PYTHON"), "python3");
    for (String text : lab.texts("sources")) {
      Path folder = Files.createTempDirectory("sufsel-bench");
      try {
        Run.of(python, "-c", WRITER, lab.file(text), folder);
        compare(table, text, folder);
      } finally {
        for (String file : FILES) {
          Files.deleteIfExists(folder.resolve(file));
        }
        Files.delete(folder);
      }
    }
  }

  /** The files take turns, after a run that gives the right answer and is not counted. */
  private static void compare(Table table, String text, Path folder) throws IOException {
    List<String> expected = find(folder.resolve(FILES.getFirst())).output();
    List<List<Run>> runs = Stream.<List<Run>>generate(ArrayList::new).limit(FILES.size()).toList();
    for (int i = 0; i < RUNS * FILES.size(); i++) {
      String file = FILES.get(i % FILES.size());
      Run run = find(folder.resolve(file));
      if (!run.output().equals(expected)) {
        throw new IllegalStateException(file + " gives " + run.output() + ", not " + expected);
      }
      runs.get(i % FILES.size()).add(run);
    }
    double first = Run.median(runs.getFirst()).seconds();
    for (int i = 0; i < FILES.size(); i++) {
      Run run = Run.median(runs.get(i));
      table.row(
          text,
          FILES.get(i),
          run.seconds(),
          Table.times(run.seconds() / first),
          run.peakMebibytes());
    }
  }

  private static Run find(Path file) throws IOException {
    return Run.sufsel("find", "--memory", "192M", "-e", "the ", file);
  }
}
