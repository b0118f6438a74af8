package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sufsel.Text;
import org.tukaani.xz.XZInputStream;

/** Opens files that release 0.1.0 wrote. They must never be made again by a later one. */
class ReleasedFilesTest extends ArrayFixture {
  @Test
  void opensAPackedGenome() throws IOException {
    Corpus genome = open(copy("genome.sufsel"));
    Text text = genome.text();
    assertThat(LongStream.range(0, text.length()).map(text::symbol).toArray())
        .containsExactly(
            "ACGTAC$GATTACA$".chars().mapToLong(c -> c == '$' ? Text.TERMINATOR : c).toArray());
    assertThat(List.of(genome.name(0), genome.name(1))).containsExactly("one", "two");
    assertThat(genome.file(1)).isEqualTo("g.fa");
    assertThat(genome.pattern("g").symbol(0)).isEqualTo('G');
  }

  @ParameterizedTest
  @CsvSource({"plain,banana", "libsais,banana", "sentinel,banana", "collection,ACGTAC$GATTACA$"})
  void invertsABwtByItsPrimaryFile(String name, String text) throws IOException {
    PrimaryFile primary = PrimaryFile.read(copy(name + ".bwt.primary"));
    ByteArrayOutputStream inverse = new ByteArrayOutputStream();
    try (Text bwt = Text.map(copy(name + ".bwt"), primary.width())) {
      primary.inverse(bwt).writeTo(inverse);
    }
    assertThat(inverse.toString(US_ASCII)).isEqualTo(text);
  }

  @Test
  void resumesAKilledBuild() throws IOException {
    for (String array : List.of("sa", "lcp", "bwt")) {
      copy(array + ".sufsel-checkpoint");
      try (InputStream draft = new XZInputStream(stored(array + ".sufsel-part.xz"))) {
        Files.copy(draft, path(array + ".sufsel-part"));
      }
    }
    Corpus corpus = corpus("mississippi".repeat(20_000));
    all().build(corpus);
    assertThat(notices).containsExactly("resuming after 65536 of 220000 rows");
    assertThat(all().verify(corpus)).isEmpty();
    assertThat(filesInFolder()).containsExactly("bwt", "bwt.primary", "lcp", "sa", "text");
  }

  private Path copy(String name) throws IOException {
    try (InputStream bytes = stored(name)) {
      return file(name, bytes.readAllBytes());
    }
  }

  private static InputStream stored(String name) {
    return ReleasedFilesTest.class.getResourceAsStream("release-0.1.0/" + name);
  }
}
