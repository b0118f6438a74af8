package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.sufsel.Monitor;
import org.sufsel.Settings;

/** What every kind of output does to the files that it meets. */
class OutputsTest extends FolderFixture {
  private interface Writer {
    void write(Corpus corpus, Path output) throws IOException;
  }

  private static final List<Writer> WRITERS =
      List.of(
          Corpus::pack,
          Corpus::packRaw,
          (corpus, output) -> ArrayFiles.create().withSuffixArray(output).build(corpus));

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

  @Test
  void aBuildThatIsRefusedLeavesTheFirstOneItsLock() throws IOException {
    Path locks = Path.of("/proc/locks");
    assumeTrue(Files.exists(locks), "this system does not list its locks");
    Corpus corpus = open(file("b", "banana".repeat(1000)));
    ArrayFiles files = ArrayFiles.create().withSuffixArray(folder.resolve("sa"));
    Path checkpoint = folder.resolve("sa.sufsel-checkpoint");
    AtomicBoolean tried = new AtomicBoolean();
    Monitor rival =
        (_, _, _) -> {
          if (Files.exists(checkpoint) && !tried.getAndSet(true)) {
            assertThatIOException()
                .isThrownBy(() -> files.build(corpus))
                .withMessageContaining("another build");
            assertThatNoException()
                .isThrownBy(
                    () ->
                        assertThat(Files.readString(locks))
                            .contains(":" + Files.getAttribute(checkpoint, "unix:ino") + " "));
          }
        };
    files.withSettings(Settings.defaults().withMonitor(rival)).build(corpus);
    assertThat(tried).isTrue();
    files.build(corpus);
  }
}
