package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Encoders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands dedup and overlap, against one machine. {@code @} is the folder of texts. */
class DedupIT extends OnCluster {
  private static final List<String> DOCUMENTS = Corpora.documents(300, 1);

  @TempDir static Path texts;

  @BeforeAll
  static void writeTexts() throws IOException {
    Path shards = texts.resolve("shards");
    Corpora.write(
        DOCUMENTS, shards, "a.jsonl", "a/b:c.jsonl.gz", "b.jsonl", "c.jsonl", "d/empty.jsonl");
    Files.writeString(shards.resolve("_SUCCESS"), "");
    List<String> query = List.of(DOCUMENTS.get(250), "", "x " + DOCUMENTS.get(0), "not there");
    Corpora.write(query, texts, "query.jsonl", "none.jsonl");
  }

  @ParameterizedTest
  @CsvSource({
    "1, --length 30 --drop-under 40",
    "7, --keep none --mode annotate",
    "2, --against @/query.jsonl --symbols words --fold --length 13"
  })
  void aCleanedCorpusEqualsThatOfOneMachine(int partitions, String options) throws IOException {
    assertSameCorpus(options + " @/shards", partitions);
  }

  @Test
  void aKilledExecutorChangesNoByte() throws Exception {
    during("comparing", OnCluster::kill);
    assertSameCorpus("--length 30 @/shards", 5);
    assertThat(Collections.frequency(watch.stages(), "fetching")).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dedup --length 40 --symbols chars --columns file,doc,name,start,length",
        "overlap --query @/query.jsonl --symbols words --fold --length 6",
        "overlap --query @/query.jsonl --length 20 --spans --columns doc,start,end,source,context"
      })
  void aTableEqualsThatOfOneMachine(String options) {
    String line = (options + " @/shards").replace("@", texts.toString());
    Run alone = Run.onOneMachine(line).succeeded();
    Run run = onSpark(line + " --partitions 3 --staging " + actual);
    assertThat(new String(run.out(), UTF_8)).isEqualTo(new String(alone.out(), UTF_8));
    assertThat(run.err().getLast()).isEqualTo(alone.err().getLast());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dedup --output-format bed", "overlap --query @/query.jsonl"})
  void plainFilesKeepTheirNamesThoughTheyAreCopied(String options) throws IOException {
    for (int i = 0; i < 2; i++) {
      Files.writeString(expected.resolve(i + ".txt"), DOCUMENTS.getFirst());
    }
    String line = options.replace("@", texts.toString()) + " ";
    String wanted = new String(Run.onOneMachine(line + expected).succeeded().out(), UTF_8);
    assertThat(onSpark(line + REMOTE + expected + " --staging " + actual).out())
        .asString(UTF_8)
        .contains(".txt")
        .isEqualTo(wanted.replace(expected.toString(), REMOTE + expected));
  }

  @Test
  void aFieldCanSayWhichCopyIsFirst() throws IOException {
    List<Integer> order =
        IntStream.range(0, DOCUMENTS.size())
            .boxed()
            .sorted(Comparator.comparingInt(Corpora::rank))
            .toList();
    Path sorted = expected.resolve("sorted.jsonl");
    Files.writeString(
        sorted,
        order.stream().map(n -> Corpora.record(n, DOCUMENTS.get(n))).collect(Collectors.joining()));
    Run.onOneMachine("dedup --mode annotate --write " + expected + "/c " + sorted).succeeded();
    List<String> annotated = Files.readAllLines(expected.resolve("c/sorted.jsonl"));

    Corpora.write(DOCUMENTS, expected.resolve("in"), "0.jsonl", "1.jsonl", "2.jsonl");
    onSpark(
        "dedup --order-by rank --mode annotate --partitions 2 --write %s/c %s/in"
            .formatted(actual, expected));
    assertThat(String.join("", contents(actual.resolve("c"), UTF_8).values()).lines())
        .containsExactlyElementsOf(
            IntStream.range(0, order.size())
                .mapToObj(n -> annotated.get(order.indexOf(n)))
                .toList());
  }

  @Test
  void recordsWithNoValueToOrderByAreRefusedOrComeLast() throws IOException {
    Files.writeString(
        expected.resolve("a.jsonl"),
        """
        {"k": null, "text": "copy"}
        {"text": "copy"}
        {"k": "z", "text": "copy"}
        {"k": "z", "text": "copy"}
        """);
    String line = "dedup --length 4 --columns doc --staging %s %s ".formatted(actual, expected);
    assertThat(new String(onSpark(line + "--order-by k --skip-missing").out(), UTF_8).lines())
        .containsSubsequence("0", "1", "3")
        .doesNotContain("2");
    assertThat(failure(line + "--order-by k")).contains("record 1", "--skip-missing");
    assertThat(failure(line + "--order-by j --skip-missing")).contains("no record has");
  }

  @Test
  void aFaultNamesTheFileAsItWasTyped() throws IOException {
    Files.writeString(expected.resolve("a.jsonl"), "{\"text\": ");
    String typed = expected + "/./a.jsonl";
    assertThat(failure("dedup --staging " + actual + " " + typed)).contains(typed + ", line 1");
  }

  @Test
  void parquetOnNoMountIsWrittenThroughTheConfiguredCommitter() throws IOException {
    Path input = expected.resolve("in");
    spark
        .createDataset(DOCUMENTS, Encoders.STRING())
        .toDF("text")
        .write()
        .parquet(input.toString());
    Run.onOneMachine("dedup --write " + expected + "/c " + input).succeeded();
    SparkConf conf =
        spark
            .sparkContext()
            .getConf()
            .set(
                "spark.hadoop.mapreduce.outputcommitter.factory.scheme.file",
                "org.apache.hadoop.mapreduce.lib.output.committer.manifest.ManifestCommitterFactory");
    Run.onSpark(conf, "dedup --partitions 2 --write " + actual + "/c " + REMOTE + input)
        .succeeded();
    assertThat(Files.readString(actual.resolve("c/_SUCCESS"))).contains("ManifestCommitter");
    assertThat(contents(actual.resolve("c"), ISO_8859_1))
        .isEqualTo(contents(expected.resolve("c"), ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b.jsonl | {\"text\": | viewfs://test/root@/b.jsonl, line 1",
        "b.md | hi | mixes kinds"
      })
  void aBadFileIsOneLineAndLeavesNothing(String name, String content, String message)
      throws IOException {
    Files.writeString(expected.resolve("a.jsonl"), Corpora.record(1, "fine"));
    Files.writeString(expected.resolve(name), content);
    Run run =
        Run.onSpark(
            spark.sparkContext().getConf(), "dedup --write " + actual + "/c " + REMOTE + expected);
    assertThat(run.err())
        .singleElement()
        .asString()
        .contains(message.replace("@", expected.toString()));
    assertThat(Run.names(actual)).isEmpty();
  }

  private static String failure(String line) {
    Run run = Run.onSpark(spark.sparkContext().getConf(), line);
    assertThat(run.status()).isEqualTo(2);
    return run.err().getLast();
  }

  private void assertSameCorpus(String options, int partitions) throws IOException {
    String line = "dedup " + options.replace("@", texts.toString()) + " --write ";
    Run alone = Run.onOneMachine(line + expected + "/c").succeeded();
    Run run = onSpark(line + actual + "/c --partitions " + partitions);
    assertThat(contents(actual.resolve("c"), ISO_8859_1))
        .hasSize(5)
        .isEqualTo(contents(expected.resolve("c"), ISO_8859_1));
    assertThat(Run.names(actual)).containsExactly("c");
    assertThat(alone.err().stream().map(said -> said.replace("" + expected, "" + actual)))
        .containsAll(run.err().subList(run.err().size() - 2, run.err().size()));
  }

  /** The files below a folder, but for the committer's marker and checksums. */
  private static Map<Path, String> contents(Path folder, Charset charset) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.getFileName().toString().matches("\\.?_SUCCESS(\\.crc)?")) {
          contents.put(folder.relativize(file), Files.readString(file, charset));
        }
      }
    }
    return contents;
  }
}
