package org.sufsel.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sufsel.Ranks;
import org.sufsel.Rows;
import org.sufsel.Suffixes;
import org.sufsel.Text;

/**
 * Rows of real files equal libdivsufsort's: the JDK's own class files, and the benchmark texts if
 * they are there.
 */
class RealTextsTest {
  private static final int PREFIX = 2 << 20;

  static List<Path> files() {
    Path corpora = Lab.defaultCorpora();
    return List.of(
        Path.of(System.getProperty("java.home"), "lib", "modules"),
        corpora.resolve("english"),
        corpora.resolve("chrX"),
        corpora.resolve("aligned16s"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void windowsStridesAndAllRows(Path file) throws IOException {
    assumeTrue(Files.exists(file), file + " is missing");
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(PREFIX);
    }
    try (Reference reference = new Reference(Oracle.divsufsort(), MemorySegment.ofArray(bytes))) {
      Suffixes suffixes = Suffixes.of(Text.of(bytes));
      for (String ranks : List.of("0+1000", "10%+1000,70%+1000", "-1000:", "::2100")) {
        Rows rows = suffixes.select(Ranks.parse(ranks));
        assertThat(rows.size()).isGreaterThanOrEqualTo(999);
        reference.checkAll(rows, 1);
      }
      for (long cap : new long[] {8 << 20, 1 << 30}) {
        long[] seen = {0};
        suffixes.withMemory(cap).stream(
            Ranks.all(),
            rows -> {
              reference.checkPositions(rows);
              assertThat(rows.lcp(0)).isEqualTo(reference.lcp(rows.rank(0)));
              seen[0] += rows.size();
            });
        assertThat(seen[0]).isEqualTo(bytes.length);
      }
    }
  }
}
