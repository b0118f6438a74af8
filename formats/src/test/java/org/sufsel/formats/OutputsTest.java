package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every kind of output does to the files that it meets. */
class OutputsTest extends FolderFixture {
  private interface Writer {
    void write(Corpus corpus, Path output) throws IOException;
  }

  private static final List<Writer> WRITERS = List.of(Corpus::pack, Corpus::packRaw);

  @Test
  void aReplacedFileKeepsItsMode() throws IOException {
    Corpus corpus = open(file("b", "banana"));
    for (Writer writer : WRITERS) {
      for (String mode : List.of("rw-------", "rwxrw-r--")) {
        Path output = file("out", "old");
        Files.setPosixFilePermissions(output, PosixFilePermissions.fromString(mode));
        writer.write(corpus, output);
        assertThat(Files.size(output)).isGreaterThan(3);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
            .isEqualTo(mode);
      }
    }
  }

  @Test
  void danglingLinksAreFollowed() throws IOException {
    Corpus corpus = open(file("b", "banana"));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("elsewhere/second"));
    Files.createSymbolicLink(elsewhere.resolve("second"), Path.of("target"));
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (Writer writer : WRITERS) {
      writer.write(corpus, first);
      assertThat(first).isSymbolicLink();
      assertThat(elsewhere.resolve("target")).isNotEmptyFile();
      Files.delete(elsewhere.resolve("target"));
      assertThatIOException()
          .isThrownBy(() -> writer.write(corpus, loop))
          .withMessageContaining("links");
    }
  }

  @Test
  void tokengramsGetsTheInputsSeparator() throws IOException {
    byte[] tokens = Samples.numbers(4, 5, 6, 128001, 7, 128001);
    Corpus corpus =
        open(READER.withSymbols(SymbolType.U32).withSeparator(128001), file("t", tokens));
    Path output = folder.resolve("out");
    corpus.packFor(Layout.TOKENGRAMS, output);
    assertThat(output).hasBinaryContent(tokens);
    corpus.packFor(Layout.TOKENGRAMS, output, 0);
    assertThat(output).hasBinaryContent(Samples.numbers(4, 5, 6, 0, 7, 0));
  }

  @Test
  void aLongNameIsEscapedAsAShortOneIs() throws IOException {
    String name = "é=€\\".repeat(10_000);
    open(file("a.fa", ">" + name + "\nA\n")).packRaw(folder.resolve("out"));
    assertThat(Files.readAllLines(folder.resolve("out.tsv")).get(1))
        .startsWith("0\t0\t1\t" + name.replace("\\", "\\\\") + "\t");
  }
}
