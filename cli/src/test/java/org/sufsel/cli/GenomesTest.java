package org.sufsel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.cli.process.Console;

/** Aligners' indexes, strands and BED, with bwa and bedtools as the judges. */
class GenomesTest {
  private static final String GENOME = ">x\nGATTACAGAATTC\n>y\nCCTGTAATC\n";

  @TempDir Path temp;

  @Test
  void writesTheFilesOfBwaIndex() throws Exception {
    Shell shell = new Shell(temp);
    shell.requires("command -v bwa", "bwa");
    Path fasta = Files.writeString(shell.folder.resolve("g.fa"), randomGenome(20, 4000));
    Run.of("", "build --layout bwa", fasta).bytes();
    shell.output(
        """
        bwa index -p theirs g.fa
        for part in ann amb pac bwt sa; do cmp theirs.$part g.fa.$part; done
        """);
  }

  @Test
  void aQueryOnTheSamplesOfBwaSaysWhatTheyAre() throws IOException {
    Path fasta = Files.writeString(temp.resolve("g.fa"), GENOME);
    Run.of("", "build --layout bwa", fasta).bytes();
    Run.of("", "find -e GAT --sa", fasta + ".sa", fasta).failsWith("part of bwa's index");
    Run.of("", "build", fasta).failsWith("nothing to build", "--layout");
  }

  @Test
  void bedtoolsTurnsEachHitBackIntoItsPattern() throws Exception {
    Shell shell = new Shell(temp);
    shell.requires("command -v bedtools", "bedtools");
    String genome = randomGenome(5, 2000);
    Path fasta = Files.writeString(shell.folder.resolve("g.fa"), genome);
    Path bed = shell.folder.resolve("hits.bed");
    Run.of("", "find --both-strands --rows -e GATC -e ACCG -o", bed, fasta).bytes();
    List<String> hits =
        shell
            .output("bedtools getfasta -s -tab -nameOnly -fi g.fa -bed hits.bed")
            .toUpperCase(Locale.ROOT)
            .lines()
            .toList();
    assertThat(hits)
        .containsOnly("-E:1(+)\tGATC", "-E:1(-)\tGATC", "-E:2(+)\tACCG", "-E:2(-)\tACCG");
    long expected = 0;
    for (String forward : List.of("GATC", "GATC", "ACCG", "CGGT")) {
      expected += Pattern.compile("(?i)(?=" + forward + ")").matcher(genome).results().count();
    }
    assertThat(hits)
        .hasSize((int) expected)
        .hasSameSizeAs(Files.readAllLines(bed).stream().distinct().toList());
  }

  /** Release 0.1.0 knew no BED, and took any name for a table. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "select -r 2:5",
        "sort -p 0:3",
        "rank -p 0:3",
        "bwt",
        "find -e AT",
        "find -e AT --next",
        "find -e AT --rows --columns name,offset"
      })
  void anOutputNamedBedGetsWhatCannotBeBedAsUsual(String command) {
    Path bed = temp.resolve("out.bed");
    Run.of(GENOME, command + " - -o", bed).bytes();
    assertThat(bed).isNotEmptyFile().hasBinaryContent(Run.of(GENOME, command + " -").bytes());
  }

  @Test
  void showsTheStrandAndAPalindromeOnBoth() {
    assertThat(
            Run.of(GENOME, "find --both-strands --rows -e GATTAC -e GAATTC --output-format bed -")
                .lines())
        .containsExactlyInAnyOrder(
            "x\t0\t6\t-e:1\t0\t+",
            "y\t3\t9\t-e:1\t0\t-",
            "x\t7\t13\t-e:2\t0\t+",
            "x\t7\t13\t-e:2\t0\t-");
    assertThat(Run.of(GENOME, "select --both-strands -r 1 -").lines())
        .containsExactly(
            "rank\tposition\tshared\tbwt\tname\tstrand\toffset\tcontext",
            "1\t27\t0\tC\tx\t-\t13\t$");
    assertThat(
            Run.of(
                    GENOME,
                    "find --both-strands --rows --longest prefix -e ACAGGT --output-format bed -")
                .lines())
        .containsExactly("y\t0\t5\t-e:1\t0\t-");
  }

  @Test
  void overlapFindsAQueryOnEitherStrand() throws IOException {
    Path query = Files.writeString(temp.resolve("q.fa"), ">a\nTTACAGGT\n>b\nCAGAATT\n>c\nGGGG\n");
    String overlap = "overlap --both-strands --length 7 ";
    assertThat(
            Run.of(
                    GENOME,
                    overlap + "--columns name,covered,source,strand,source_offset - --query",
                    query)
                .outText())
        .endsWith("a\t7\ty\t-\t2\nb\t7\tx\t+\t5\nc\t0\t\t\t\n");
    assertThat(Run.of(GENOME, overlap + "--spans --output-format bed - --query", query).outText())
        .isEqualTo("a\t0\t7\ty\t0\t-\nb\t0\t7\tx\t0\t+\n");
  }

  @Test
  void saysOnATerminalThatOneStrandWasSearched() {
    Console.Terminals terminal = new Console.Terminals(false, true);
    byte[] fasta = GENOME.getBytes(UTF_8);
    assertThat(Run.on(terminal, fasta, "find -e A -e C -").err).containsOnlyOnce("one strand");
    assertThat(Run.on(terminal, fasta, "find --both-strands -e A -").err)
        .doesNotContain("one strand");
    assertThat(Run.on(terminal, fasta, "find --format text -e A -").err)
        .doesNotContain("one strand");
    assertThat(Run.of(fasta, "find -e A -").err).doesNotContain("one strand");
  }

  @Test
  void reportsTheRunsOfABwt() {
    assertThat(Run.of("banana", "build - --bwt", temp.resolve("bwt")).err)
        .isEqualTo("sufsel: runs in the BWT: r = 3 of n = 6, so n/r = 2.00\n");
  }

  @Test
  void namesTheStrandsWhenAnArrayDoesNotFit() {
    Path both = temp.resolve("both.sa");
    Path one = temp.resolve("one.sa");
    Run.of(GENOME, "build --both-strands - --sa", both).bytes();
    Run.of(GENOME, "build --width 1 - --sa", one).bytes();
    Run.of(GENOME, "find -e A - --sa", both).failsWith("--both-strands must be as in the build");
    Run.of(GENOME, "find --both-strands -e A - --sa", one)
        .failsWith("--both-strands must be as in the build");
  }

  @Test
  void refusesWhatMakesNoSense() {
    Path packed = temp.resolve("both.sufsel");
    Run.of(GENOME, "pack --both-strands - -o", packed).bytes();
    Run.of("", "dedup", packed).failsWith("packed with both");
    Run.of(GENOME, "dedup --both-strands -").failsWith("leave out --both-strands");
    Run.of(GENOME, "find -e A --output-format bed -").failsWith("find --rows");
    Run.of(GENOME, "select -r 0 --output-format bed -").failsWith("find --rows");
    Run.of(GENOME, "find -e A --rows --columns name --output-format bed -").failsWith("--columns");
    Run.of(GENOME, "build --layout bwa -").failsWith("give --prefix");
    Run.of(GENOME, "build --layout bwa - --prefix", temp).failsWith("is a folder");
    Run.of(GENOME, "build --layout bwa - --prefix", temp + "/new/").failsWith("is a folder");
    Run.of(GENOME, "find --both-strands --join --rows -e A --output-format bed -")
        .failsWith("without --join");
    Run.of(GENOME, "select --both-strands --join -r 0 --columns strand -")
        .failsWith("without --join");
    Run.of(GENOME, "build --layout ropebwt3 -").failsWith("--bwt");
    Run.of(GENOME, "verify --layout bwa - --sa", packed).failsWith("only for 'sufsel build'");
  }

  /** Each record is on one line, and has lower case, IUPAC codes and a run of N. */
  private static String randomGenome(int records, int length) {
    SplittableRandom random = new SplittableRandom(records);
    StringBuilder fasta = new StringBuilder();
    for (int record = 0; record < records; record++) {
      fasta.append(">r" + record + List.of("", " one  two", "\tthree").get(record % 3) + "\nNN");
      for (int i = 0; i < length + record; i++) {
        fasta.append(
            (random.nextInt(100) == 0 ? "NnRYkmSW" : "ACGTacgt").charAt(random.nextInt(8)));
      }
      fasta.append("NNN\n");
    }
    return fasta.toString();
  }
}
