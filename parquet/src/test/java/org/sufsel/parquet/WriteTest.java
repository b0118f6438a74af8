package org.sufsel.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.CorpusWriter.Mode;

/** Cleans the files that cleaning.py writes, which then reads the results with pyarrow. */
class WriteTest {
  @Test
  void aCleanedCopyIsTheInputLessTheSpans(@TempDir Path folder) throws Exception {
    Pyarrow.require();
    Pyarrow.run("cleaning.py", folder, "make");
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> cases = files.toList();
      assertThat(cases).hasSize(15);
      for (Path each : cases) {
        clean(each, "keep", Mode.REMOVE, 0);
        clean(each, "remove", Mode.REMOVE, 1);
        clean(each, "short", Mode.REMOVE, 20);
        clean(each, "annotate", Mode.ANNOTATE, 1);
      }
    }
    Pyarrow.run("cleaning.py", folder, "check");
  }

  private static void clean(Path folder, String output, Mode mode, long dropUnder)
      throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("spans.txt"));
    CorpusReader.create()
        .withField(lines.getFirst())
        .withSkipMissing()
        .writer(List.of(folder.resolve("in.parquet")), folder.resolve(output))
        .withMode(mode)
        .withDropUnder(dropUnder)
        .write(
            sink -> {
              for (String line : lines.subList(1, lines.size())) {
                long[] span = Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray();
                sink.add(span[0], span[1], span[2]);
              }
            });
  }
}
