package org.sufsel.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of ranks, output files and temporary files. */
class FilesTest {
  private static final String RANKS_FROM = "select --columns rank --no-header - --ranks-from";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "select -r :, x.npy, npy",
    "sort -p :, x.JSONL, jsonl",
    "find -e a, x.jsonl, jsonl",
    "find -e a --rows, x.npy, npy",
    "select -r :, x.svg, tsv",
    "tree -r :, x.svg, svg",
    "tree -r :, x.dot, dot",
    "tree -r :, x.jsonl, jsonl",
    "profile, x.json, json"
  })
  void theExtensionChoosesTheFormat(String command, String name, String format) {
    Path file = folder.resolve(name);
    Run.of("banana", command + " - -o", file).bytes();
    assertThat(file)
        .hasBinaryContent(Run.of("banana", command + " - --output-format", format).bytes());
  }

  @Test
  void aFolderOfSparkPartsIsToBeJoined() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("x"));
    Files.writeString(parts.resolve("part-00000"), "nnbaaa");
    String join = "cat " + parts + "/part-*";
    Run.of("banana", "verify - --sa", parts).failsWith(join);
    Files.writeString(folder.resolve("x.primary"), "3\n");
    Run.of("", "unbwt", parts).failsWith(join, "x.primary to FILE.primary");
  }

  @Test
  void aNamedFormatOverridesTheExtension() {
    Path file = folder.resolve("x.npy");
    Run.of("banana", "select -r 0 --output-format tsv - -o", file).bytes();
    assertThat(file).content().startsWith("rank\tposition");
  }

  @Test
  void readsRanksAsPeopleSaveThem() throws IOException {
    Path ranks = write("ranks", "\uFEFF3\r\n\r\n 0 , -1,\r\n50%+2\t");
    assertThat(Run.of("0123456789", RANKS_FROM, ranks).lines())
        .containsExactly("0", "3", "5", "6", "9");
  }

  @Test
  void readsMoreRanksThanOneChunk() throws IOException {
    String list = IntStream.range(0, 20_000).mapToObj(i -> 2 * i + "\n").collect(joining());
    assertThat(Run.of("ab".repeat(20_000), RANKS_FROM, write("ranks", list)).text())
        .isEqualTo(list);
  }

  @Test
  void errorsInRanksGiveTheLine() throws IOException {
    Run.of("banana", RANKS_FROM, write("a", "1\r\n\r\n2x\r\n"))
        .failsWith("a, line 3: malformed rank '2x'");
    Run.of("banana", RANKS_FROM, write("b", "1\n6\n2\n"))
        .failsWith("b, line 2: rank 6 is out of range", "0 to 5");
    Run.of("banana", RANKS_FROM, write("c", "5\n-7\n")).failsWith("c, line 2: rank -7");
    Run.of("banana", RANKS_FROM, write("d", "x".repeat(1000))).failsWith("d, line 1: too long");
  }

  @Test
  void tooManyRanksNameACapThatHoldsThem() throws IOException {
    Path ranks = write("ranks", "1\n".repeat(1_000_000));
    Run.of("banana", RANKS_FROM, ranks, "--memory=72M").failsWith("--memory 82M");
    assertThat(Run.of("banana", RANKS_FROM, ranks, "--memory=82M").lines()).containsExactly("1");
  }

  @Test
  void standardInputServesOnlyOnce() {
    Run.of("0", RANKS_FROM, "-").failsWith("only once");
  }

  @Test
  void replacesAFileThroughItsLinkAndKeepsItsPermissions() throws IOException {
    Path target = write("target", "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    assertThat(Run.of("banana", "bwt - --tmp", folder, "-o", link).bytes()).isEmpty();
    assertThat(target).hasContent("nnbaaa");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("link", "target");
  }

  @Test
  void aFailedRunLeavesTheOldFileAndNothingElse() throws IOException {
    Path out = write("out", "old");
    Run.of("banana", "select -r 9 - --tmp", folder, "-o", out).failsWith("out of range");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void neverOverwritesAnInput() throws IOException {
    Path text = write("text", "banana");
    Path ranks = write("ranks", "0");
    Path alias = Files.createLink(folder.resolve("alias"), text);
    Run.of("", "bwt", text, "-o", alias).failsWith("also an input");
    Run.of("", "bwt", text, "--ranks-from", ranks, "-o", ranks).failsWith("also an input");
    assertThat(text).hasContent("banana");
    assertThat(ranks).hasContent("0");
  }

  @Test
  void aNumPyFileEqualsTheStream() {
    String text = "abc".repeat(3000);
    String command = "select -r : --output-format npy - -o";
    Path out = folder.resolve("out.npy");
    assertThat(Run.of(text, command, out).bytes()).isEmpty();
    assertThat(out).hasBinaryContent(Run.of(text, command, "/dev/stdout").bytes());
  }

  private Path write(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
