package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortAndRankTest {
  @ParameterizedTest
  @ValueSource(strings = {"scan", "comparison"})
  void sortsASegment(String engine) {
    assertThat(Run.of("banana", "sort -p 0:3 - --engine", engine).lines())
        .containsExactly(
            "position\tshared\tbwt\tcontext", "1\t0\tb\tanana", "0\t0\ta\tbanana", "2\t0\ta\tnana");
    String sampled = "sort --sentinel -p 0::3 --columns bwt --no-header - --engine";
    assertThat(String.join("", Run.of("mississippi", sampled, engine).lines())).isEqualTo("$pss");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scan", "comparison"})
  void ranksPositions(String engine) {
    String command = "rank --sentinel -p 1,-1 -p 2 --columns rank,position,lcp,shared - --engine";
    assertThat(Run.of("mississippi", command, engine).lines())
        .containsExactly("rank\tposition\tlcp\tshared", "0\t11\t0\t0", "4\t1\t4\t0", "11\t2\t3\t0");
  }

  @Test
  void readsPositionsFromAFile(@TempDir Path folder) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "\ufeff2\r\n\r\n0, 4:\r\n");
    assertThat(Run.of("banana", "sort --columns position - --positions-from", list).lines())
        .containsExactly("position", "5", "0", "4", "2");
    Run.of("ab", "rank - --positions-from", list).failsWith("line 1", "position 2 is out of range");
    Run.of("banana", "rank - --positions-from", list, "-o", list).failsWith("is also an input");
  }

  @Test
  void refusesWhatItCannotGive() {
    Run.of("banana", "sort -p 0 --columns rank -").failsWith("'rank'", "use 'sufsel rank'");
    Run.of("banana", "rank -p 0 --columns pattern -").failsWith("unknown column 'pattern'");
    Run.of("banana", "sort -").failsWith("no positions given");
    Run.of("banana", "sort -p x -").failsWith("position", "'x'");
  }
}
