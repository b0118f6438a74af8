package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is answered before Spark starts, which with no master it could not. */
class BeforeSparkTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                           | no command given
          verify --sa @/sa @/text                      | 'verify' does not run on Spark
          build @/text                                 | nothing to build
          build --sa @/sa @/missing                    | missing: no such file
          build --sa @/sa nowhere://x/text             | Spark has no connector for it
          build --sa @/text @/text                     | would replace an input
          build --sa @/old @/old/part-00000            | would replace an input
          build --sa @/link @/old/part-00000           | would replace an input
          build --sa @/old/sa @/old                    | would lie within an input
          build --bwt @/b --sa @/b.primary @/text      | two outputs would share
          build --sa @/text @/old/part-00000           | is not a folder of parts
          build --sa @/papers @/text                   | is not a folder of parts
          build --sa @/missing/sa @/text               | no such folder
          build --sa @/sa --staging @/missing @/text   | no such folder
          build --sa @/sa --width 9 @/text             | an entry cannot have 9 bytes
          build --sa @/sa -r 0,1,3 @/text              | a build takes consecutive or evenly spaced rows
          build --sa @/sa --partitions 0 @/text        | partitions must be from 1 to 10000, not 0
          build --sa @/sa --memory 1G @/text           | spark.executor.memoryOverhead
          dedup --write @/papers @/text                | is no empty folder
          dedup --write @/old/clean @/old              | would lie within an input
          dedup --write @/c @/text @/text              | would both be written to text
          dedup --write @/c -o @/rows @/text           | --write prints no table
          dedup --write @/c @/missing                  | missing: no such file
          dedup @/papers/*.gz                          | choose among its files with --include
          dedup --include *.gz @/papers                | the folder has no file to read
          dedup --columns start,source @/text          | leave out source
          dedup -o @/spans.npy @/text                  | choose tsv or jsonl
          dedup --keep none --order-by id @/text       | --order-by says which copy
          dedup --html @/page @/text                   | --html is not for Spark
          dedup -                                      | cannot read standard input
          overlap --query @/text -o @/text @/old       | would replace an input
          overlap --query @/missing @/text             | missing: no such file
          select -o @/rows @/text                      | no ranks given
          select -r 6 -o @/rows @/text                 | rank 6 is out of range
          select -r 0 --threads 2 @/text               | --executor-cores
          select -r 0 --colour @/text                  | see 'spark-submit sufsel-spark.jar select --help'
          select --ranks-from @/text -o @/rows @/text  | line 1
          """)
  void aMistakeIsOneLineAndLeavesNothing(String line, String message) throws IOException {
    Files.writeString(folder.resolve("text"), "banana");
    Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("part-00000"), "old");
    Files.writeString(Files.createDirectory(folder.resolve("papers")).resolve("thesis"), "mine");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("old"));

    Run run = Run.onSpark(new SparkConf(false), line.replace("@", folder.toString()));

    assertThat(run.err()).singleElement().asString().startsWith("sufsel: ").contains(message);
    assertThat(run.status()).isEqualTo(2);
    assertThat(Run.names(folder)).containsExactly("link", "old", "papers", "text");
    assertThat(Run.names(folder.resolve("old"))).containsExactly("part-00000");
  }

  @Test
  void theDriversLimitsAreNeitherPromisedNorPrinted() throws IOException {
    Files.writeString(folder.resolve("text"), "banana");
    String line = "build --dry-run --stats --sa @/sa @/text".replace("@", folder.toString());
    assertThat(Run.onSpark(new SparkConf(false), line).succeeded().err())
        .singleElement()
        .asString()
        .startsWith("seconds: ");
    assertThat(printed("build --help")).contains("shuffle").doesNotContain("memory,");
  }

  @Test
  void aNameMayHoldAColon() throws IOException {
    Files.writeString(folder.resolve("text"), "banana");
    assertThat(printed("build --dry-run --bwt @/a:b @/text".replace("@", folder.toString())))
        .contains("/a:b, 6 bytes");
  }

  @Test
  void aFaultInACopiedFileNamesTheOriginal() throws IOException {
    Files.writeString(folder.resolve("bad.jsonl"), "{\"text\": ");
    SparkConf conf =
        new SparkConf(false)
            .set("spark.hadoop.fs.viewfs.mounttable.far.link./in", folder.toUri().toString());
    Run run =
        Run.onSpark(
            conf,
            "build --sa @/sa --tmp @ viewfs://far/in/bad.jsonl".replace("@", folder.toString()));
    assertThat(run.err()).singleElement().asString().contains("viewfs://far/in/bad.jsonl, line 1");
    assertThat(Run.names(folder)).containsExactly("bad.jsonl");
  }

  @Test
  void helpListsTheOptionsThatApply() {
    assertThat(printed("--help")).contains("build", "select", "dedup", "overlap");
    assertThat(printed("build --help"))
        .contains("--sa", "--layout", "--format", "--partitions")
        .doesNotContain("--threads", "--engine");
  }

  @Test
  void aDryRunPrintsTheSizesAndLeavesNothing() throws IOException {
    Files.writeString(folder.resolve("text"), "banana");
    assertThat(printed("build --dry-run --sa @/sa @/text".replace("@", folder.toString())))
        .contains("rows: 0:6", "/sa, 24 bytes, 4 per entry");
    assertThat(Run.names(folder)).containsExactly("text");
  }

  private static String printed(String line) {
    return new String(Run.onSpark(new SparkConf(false), line).succeeded().out(), UTF_8);
  }
}
