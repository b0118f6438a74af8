package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"scan", "comparison"})
  void givesEachPatternsRangeInTheOrderAsked(String engine) {
    assertThat(Run.of("aaaa", "find -e aaa -e b -e a - --engine", engine).lines())
        .containsExactly("pattern\tfrom\tto\tcount", "aaa\t2\t4\t2", "b\t4\t4\t0", "a\t0\t4\t4");
  }

  @Test
  void findingNothingIsStatusOne() {
    Run run = Run.of("banana", "find -e x --output-format jsonl -");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.outText()).isEqualTo("{\"pattern\":\"x\",\"from\":6,\"to\":6,\"count\":0}\n");
  }

  @Test
  void printsTheRowsOfEachPattern() {
    assertThat(Run.of("banana", "find -e an -e x -e a --rows --limit 2 -").lines())
        .containsExactly(
            "pattern\trank\tposition\tshared\tbwt\tcontext",
            "an\t1\t3\t0\tn\tana",
            "an\t2\t1\t3\tb\tanana",
            "a\t0\t5\t0\tn\ta",
            "a\t1\t3\t1\tn\tana");
  }

  @Test
  void rowsThatDoNotFitTogetherAreTheSame() {
    String text = "abc".repeat(100_000);
    String command = "find -e b -e cc -e ab -e abcab --rows --columns pattern,position,shared -";
    List<String> ample = Run.of(text, command).lines();
    assertThat(ample).hasSize(300_000);
    assertThat(Run.of(text, command, "--memory", "80M").lines()).isEqualTo(ample);
  }

  @Test
  void patternsAreReadAsTheInputIs() {
    assertThat(counts(">a\nACgt\n>b\nacGT\n", "-e cg -e ta")).containsExactly("2", "0");
    assertThat(counts("to be or\nnot to  be", "--symbols words -e", "to be", "-e", "o"))
        .containsExactly("2", "0");
    assertThat(counts("\1\0\2\1\1\0", "--symbols u16 -e 1,258 -e 1")).containsExactly("1", "2");
  }

  @Test
  void caseThatPackingHasLostCannotBeKept() {
    Path packed = folder.resolve("a.sufsel");
    assertThat(Run.of(">a\nacGT\n", "pack - -o", packed).bytes()).isEmpty();
    Run.of("", "find -e ac --keep-case", packed).failsWith("leave out --keep-case");
  }

  @Test
  void readsLinesFastaAndJsonLines() throws IOException {
    Path lines = Files.writeString(folder.resolve("p.txt"), "\ufeffan\r\n\r\nban");
    Path fasta = Files.writeString(folder.resolve("p.fa"), ">1\na\nn\n>2\nban\n");
    Path json =
        Files.writeString(folder.resolve("p.jsonl"), "{\"text\":\"an\"}\n{\"text\":\"ban\"}\n");
    for (Path file : List.of(lines, fasta, json)) {
      assertThat(counts("banana", "--patterns-from", file))
          .as("%s", file)
          .containsExactly("2", "1");
    }
  }

  @Test
  void aPatternMayLookLikeAnOption() {
    assertThat(counts("i-- -o --rows =", "-e -- -e -o -e --rows --pattern=-e -ei -e = -e --help"))
        .containsExactly("2", "1", "1", "0", "1", "1", "0");
    Run.of("ab", "find - -e").failsWith("-e needs a pattern");
  }

  @Test
  void bytesThatAnArgumentLosesMustComeFromAFile() throws IOException {
    byte[] text = {'a', (byte) 0xe9};
    Run.of(text, "find - -e", "a\ufffd").failsWith("not UTF-8", "--patterns-from");
    Path file = Files.write(folder.resolve("latin1"), text);
    Run doubted = Run.of(text, "find --columns count - --patterns-from", file);
    assertThat(doubted.outText().lines()).containsExactly("count", "1");
    assertThat(doubted.err).contains("warning", "not UTF-8", "--patterns-format raw");
    assertThat(
            Run.of(text, "find --columns count - --patterns-format raw --patterns-from", file)
                .lines())
        .containsExactly("count", "1");
  }

  @Test
  void filesOfPatternsAndRanksMustNotBeUtf16() throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Path file = Files.writeString(folder.resolve("p"), "\ufeff1\n2\n", charset);
      Run.of("123", "find - --patterns-from", file).failsWith("is not UTF-8");
      Run.of("123", "select - --ranks-from", file).failsWith("is not UTF-8");
      Files.writeString(file, "12\n23\n", charset);
      assertThat(Run.of("123", "find - --patterns-from", file).err)
          .contains("not UTF-8")
          .hasLineCount(1);
    }
  }

  @Test
  void aFileOfPatternsIsAdvisedItsOwnOptions() throws IOException {
    Path fasta = Files.writeString(folder.resolve("p.txt"), ">a\nan\n");
    assertThat(Run.of("banana", "find - --patterns-from", fasta).err)
        .contains("--patterns-format fasta");
    Path json = Files.writeString(folder.resolve("p.jsonl"), "{}\n{\"text\":\"an\"}");
    Run.of("banana", "find - --patterns-from", json)
        .failsWith("--patterns-field", "--skip-missing");
    assertThat(counts("banana", "--skip-missing --patterns-from", json)).containsExactly("2");
  }

  @Test
  void whiteSpaceInAFileOfPatternsCountsOnlyWhereItIsASymbol() throws IOException {
    Path file = Files.writeString(folder.resolve("p"), "GTAC \n  \n\tAC\n");
    assertThat(counts(">a\nACGT\nACGT\n", "--patterns-from", file)).containsExactly("1", "2");
    assertThat(counts("GTAC  AC", "--symbols words --patterns-from", file))
        .containsExactly("1", "1");
    assertThat(counts("GTAC  AC", "--patterns-from", file)).containsExactly("1", "1", "0");
  }

  @Test
  void aPatternIsNamedByItsRecordOrItsLine() throws IOException {
    Path lines = Files.writeString(folder.resolve("p"), "CG\r\n\r\n \r\nT");
    Path fasta = Files.writeString(folder.resolve("p.fa"), ">none\n>probe 1\nGT\n");
    String command = "find - -e A --patterns-from " + lines + " --patterns-from " + fasta;
    assertThat(Run.of(">a\nACGT", command, "--columns", "pattern_name,count").outText().lines())
        .containsExactly(
            "pattern_name\tcount", "-e:1\t1", lines + ":1\t1", lines + ":4\t1", "probe\t1");
    assertThat(Run.of(">a\nACGT", command, "--rows", "--columns", "pattern_name,offset").outText())
        .startsWith("pattern_name\toffset\n")
        .endsWith(":4\t3\nprobe\t2\n");
    Run.of("a", "find - -e a --columns pattern_name --output-format npy").failsWith("only numbers");
  }

  @Test
  void theMemoryThatAnErrorAsksForIsEnough() throws IOException {
    Path file = Files.writeString(folder.resolve("many"), "an\n".repeat(300_000));
    Run refused = Run.of("banana", "find - --memory 72M --patterns-from", file);
    refused.failsWith("use --memory");
    String advised = refused.err.substring(refused.err.lastIndexOf(' ')).strip();
    assertThat(counts("banana", "--memory " + advised + " --patterns-from", file))
        .hasSize(300_000)
        .containsOnly("2");
  }

  @Test
  void anArrayNumbersThePatterns() {
    byte[] npy = Run.of("banana", "find -e a -e n --output-format npy -").bytes();
    assertThat(new String(npy, ISO_8859_1)).contains("'pattern'", "(2,)");
    assertThat(npy[npy.length - 4 * Long.BYTES]).isEqualTo((byte) 1);
  }

  @Test
  void refusesWhatIsNoSearch() {
    Run.of("ab", "find -").failsWith("no patterns given");
    Run.of("ab", "find - -e", "").failsWith("empty pattern");
    Run.of("ab", "find -e a --limit 1 -").failsWith("add --rows");
    Run.of("ab", "find -e a --rows --limit -1 -").failsWith("--limit must be");
    Run.of("ab", "find -e a --columns rank -").failsWith("pattern, from, to, count");
    Run.of("ab", "find - --patterns-from", folder.resolve("none")).failsWith("none");
    Run tokens = Run.of("ab", "find --symbols u16 -e 1 -e x -");
    assertThat(tokens.status).isEqualTo(2);
    assertThat(tokens.err).contains("pattern 2 of 2", "not a token");
  }

  private static List<String> counts(String text, String options, Object... more) {
    Run run = Run.of(text, "find --columns count --no-header - " + options, more);
    assertThat(run.status).as(run.err).isZero();
    return run.outText().lines().toList();
  }
}
