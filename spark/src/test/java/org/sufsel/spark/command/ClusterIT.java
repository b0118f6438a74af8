package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Ranks;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.Format;
import org.sufsel.spark.SparkSuffixes;

/**
 * build and select, against sufsel on one machine. In a command line, {@code @} is the folder of
 * texts and {@code #} that of the outputs.
 */
class ClusterIT extends OnCluster {
  @TempDir static Path texts;

  @BeforeAll
  static void writeTexts() throws IOException {
    Texts.writeTo(texts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--sa #/sa --lcp #/lcp --bwt #/a:b @/genome.fa.gz",
        "--sa #/sa --lcp #/lcp --bwt #/bwt --symbols u16 --sentinel @/tokens",
        "--sa #/sa.npy --lcp #/lcp --bwt #/bwt @/zeros",
        "--sa #/sa --lcp #/lcp --bwt #/bwt @/empty",
        "--lcp #/lcp --bwt #/bwt --layout libsais --width 5 --shard 1/3 @/plain",
        "--sa #/sa --layout infini-gram @/tokens",
        "--sa #/sa --lcp #/lcp --join @/packed"
      })
  void aBuildEqualsThatOfOneMachine(String options) throws IOException {
    assertSameOutputs("build " + options, 4);
  }

  @Test
  void aPlainTextIsSpreadOverBothExecutorsAndNeedsNoIndex() throws Exception {
    assertSameOutputs("build --sa #/sa --lcp #/lcp --bwt #/bwt @/plain", 8);
    assertThat(Run.names(actual.resolve("sa"))).contains("part-00007");
    assertThat(watch.stages()).containsExactly("counting", "collecting", "sorting");
    assertThat(watch.executors).hasSize(2);
  }

  @Test
  void aRepetitiveTextIsIndexedOnceAndShuffledOnce() throws Exception {
    assertSameOutputs("build --sa #/sa --lcp #/lcp --bwt #/bwt @/fib", 6);
    assertThat(watch.stages())
        .containsExactly("counting", "collecting", "sorting", "indexing", "sorting-with-index");
  }

  @Test
  void aKilledExecutorChangesNoByte() throws Exception {
    during("sorting", OnCluster::kill);
    assertSameOutputs("build --sa #/sa --lcp #/lcp --bwt #/bwt @/plain", 16);
    assertThat(Collections.frequency(watch.stages(), "collecting"))
        .as("the share of the shuffle that was lost is collected again")
        .isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-r ::997,50%+300 --columns rank,position,lcp,shared,bwt,file,context --sentinel @/plain",
        "--ranks-from @/ranks --quantiles 40 --output-format jsonl @/packed",
        "-r ::3 --output-format npy --symbols u16 @/tokens",
        "-r ::11,::13,::17,::19,::23,::29,::31,::37,::41,7:90 --symbols words @/prose",
        "-r 5:5 @/plain"
      })
  void aSelectionEqualsThatOfOneMachine(String options) throws IOException {
    assertSameOutputs("select -o #/rows " + options, 4);
  }

  @Test
  void rowsArePrintedWhereNoOutputIsNamed() throws IOException {
    String line = "select --quantiles 9 " + texts.resolve("plain");
    assertArrayEquals(
        Run.onOneMachine(line).out(), onSpark(line + " --partitions 3 --staging " + actual).out());
    assertThat(Run.names(actual)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fib", "genome.fa.gz"})
  void filesThatAreOnNoMountAreCopied(String name) throws IOException {
    String line = "select -r ::50 --columns rank,position,lcp,file ";
    Path text = texts.resolve(name);
    String wanted = new String(Run.onOneMachine(line + text).out(), UTF_8);
    onSpark(
        line
            + REMOTE
            + text
            + " --partitions 3 --tmp "
            + expected
            + " -o "
            + REMOTE
            + actual
            + "/rows");
    assertThat(new String(Run.joined(actual.resolve("rows")), UTF_8))
        .isEqualTo(wanted.replace(text.toString(), REMOTE + text));
    assertThat(Run.names(expected)).isEmpty();
    assertThat(Run.names(actual)).containsExactly("rows");
  }

  @Test
  void anEarlierOutputIsReplacedWhole() throws IOException {
    Files.writeString(Files.createDirectory(actual.resolve("bwt")).resolve("part-00099"), "old");
    Files.writeString(actual.resolve("bwt.primary"), "7");
    assertSameOutputs("build --bwt #/bwt -r 0:10 @/plain", 2);
  }

  @Test
  void anInputThatChangesIsAnErrorAndLeavesNoOutput() throws IOException {
    Path text = Files.copy(texts.resolve("plain"), expected.resolve("text"));
    during("sorting", _ -> text.toFile().setLastModified(0));
    Run run =
        Run.onSpark(
            spark.sparkContext().getConf(), "build --partitions 16 --sa " + actual + "/sa " + text);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).singleElement().asString().contains("changed during the job");
    assertThat(Run.names(actual)).isEmpty();
  }

  @Test
  void aDatasetHoldsTheRowsAndCanBeJoinedAndSaved() throws IOException {
    String genome = texts.resolve("genome.fa.gz").toString();
    SparkSuffixes suffixes =
        SparkSuffixes.of(spark, genome).withPartitions(3).withStaging(expected.toString());
    Dataset<Row> rows = suffixes.select(Ranks.parse("::7"));

    String columns = String.join(",", rows.columns());
    Run table = Run.onOneMachine("select -r ::7 --no-header --columns " + columns + " " + genome);
    assertThat(rows.collectAsList().stream().map(ClusterIT::asLine).collect(Collectors.joining()))
        .isEqualTo(new String(table.out(), UTF_8));

    String saved = actual.resolve("rows").toString();
    rows.join(spark.range(70).toDF("rank"), "rank").write().parquet(saved);
    assertThat(spark.read().parquet(saved).count()).isEqualTo(10);
    assertThatThrownBy(() -> suffixes.withSentinel().select(Ranks.of(0)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aDatasetIsOfTheTextAsItsReaderDecodesIt() throws IOException {
    String file = Files.writeString(actual.resolve("lines"), "ba\na\n").toString();
    Dataset<Row> rows =
        SparkSuffixes.of(spark, file)
            .withReader(CorpusReader.create().withFormat(Format.DOC_PER_LINE))
            .withStaging(expected.toString())
            .select(Ranks.parse(":"));
    // The documents "ba" and "a" sort as $, $, a$, a$, ba$.
    assertThat(rows.select("doc", "offset").collectAsList())
        .map(row -> row.mkString(":"))
        .containsExactly("0:2", "1:1", "0:1", "1:0", "0:0");
  }

  private static String asLine(Row row) {
    String bwt = row.isNullAt(4) ? "$" : Character.toString((int) row.getLong(4));
    return "%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n"
        .formatted(
            row.get(0),
            row.get(1),
            row.get(2),
            row.get(3),
            bwt,
            row.get(5),
            row.get(6),
            row.get(7));
  }

  private void assertSameOutputs(String line, int partitions) throws IOException {
    String onTexts = line.replace("@", texts.toString());
    Run.onOneMachine(onTexts.replace("#", expected.toString())).succeeded();
    onSpark(onTexts.replace("#", actual.toString()) + " --partitions " + partitions);
    assertThat(Run.names(actual)).isEqualTo(Run.names(expected));
    for (String name : Run.names(expected)) {
      Path output = actual.resolve(name);
      byte[] bytes = name.endsWith(".primary") ? Files.readAllBytes(output) : Run.joined(output);
      assertArrayEquals(Files.readAllBytes(expected.resolve(name)), bytes, name);
    }
  }
}
