package org.sufsel.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sufsel.Ranks;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.Format;
import org.sufsel.spark.SparkSuffixes;

/**
 * The jar on two executor processes, on loopback, against sufsel on one machine. In a command line,
 * {@code @} is the folder of texts and {@code #} that of the outputs.
 */
@Timeout(300)
class ClusterIT {
  /** A file system that is no mount, as HDFS is not. It shows all of the local one. */
  private static final String REMOTE = "viewfs://test/root";

  @TempDir static Path texts;
  @TempDir static Path gates;
  private static SparkSession spark;

  @TempDir Path expected;
  @TempDir Path actual;
  private final Watch watch = new Watch();

  @BeforeAll
  static void startCluster() throws IOException, URISyntaxException {
    Texts.writeTo(texts);
    Path testClasses =
        Path.of(Gate.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    SparkConf conf =
        new SparkConf()
            .setMaster("local-cluster[2,1,512]")
            .setJars(new String[] {System.getProperty("sufsel.jar")})
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false")
            .set("spark.executor.memory", "512m")
            .set("spark.executor.cores", "1")
            // So little that the larger parts spill, and that a run is sorted in a scratch file.
            .set("spark.executor.memoryOverhead", "8m")
            .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC")
            .set("spark.executor.extraClassPath", testClasses.toString())
            .set("spark.plugins", Gate.class.getName())
            // Or else an executor could go on reading a dead one's files.
            .set("spark.shuffle.readHostLocalDisk", "false")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.shuffle.io.maxRetries", "0")
            .set("spark.sql.shuffle.partitions", "2")
            .set("spark.sql.warehouse.dir", texts.resolve("warehouse").toString())
            .set("spark.hadoop.fs.viewfs.mounttable.test.link./root", "file:///");
    spark = SparkSession.builder().config(conf).getOrCreate();
  }

  @AfterAll
  static void stopCluster() {
    spark.stop();
    ProcessHandle.current().children().forEach(executor -> executor.onExit().join());
  }

  @BeforeEach
  @Timeout(300)
  void listenToBothExecutors() throws InterruptedException, TimeoutException {
    hearAllEvents(); // Those of the last test, such as the loss of an executor.
    while (spark.sparkContext().statusTracker().getExecutorInfos().length < 3) { // With the driver.
      Thread.sleep(50);
    }
    spark.sparkContext().addSparkListener(watch);
  }

  @AfterEach
  void stopListening() {
    spark.sparkContext().removeSparkListener(watch);
    spark.sparkContext().setLocalProperty(Gate.FOLDER, null);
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
    whileSorting(
        executor -> {
          ProcessHandle process = processOf(executor);
          process.destroyForcibly();
          process.onExit().join();
        });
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
    whileSorting(_ -> text.toFile().setLastModified(0));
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

  /** Acts once, on the executor of the first sorting task to end, while later tasks are held. */
  private void whileSorting(Consumer<String> action) {
    spark.sparkContext().setLocalProperty(Gate.FOLDER, gates.toString());
    watch.afterSorted = action;
  }

  private static void hearAllEvents() throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty(60_000);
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

  private static Run onSpark(String line) {
    return Run.onSpark(spark.sparkContext().getConf(), line).succeeded();
  }

  /** The workers run in this JVM, so the executors are its children. */
  private static ProcessHandle processOf(String executor) {
    String option = " --executor-id " + executor + " ";
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains(option))
        .findFirst()
        .orElseThrow();
  }

  /** Hears of stages and tasks. */
  private static final class Watch extends SparkListener {
    private final List<String> stages = new CopyOnWriteArrayList<>();
    private final Set<Integer> sortingStages = ConcurrentHashMap.newKeySet();
    final Set<String> executors = ConcurrentHashMap.newKeySet();

    /** Is given the executor of the first sorting task that ends. */
    volatile Consumer<String> afterSorted = _ -> {};

    List<String> stages() throws TimeoutException {
      hearAllEvents();
      return stages;
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      stages.add(event.stageInfo().name());
      if (event.stageInfo().name().equals("sorting")) {
        sortingStages.add(event.stageInfo().stageId());
      } else {
        Gate.open(gates, event.stageInfo().stageId());
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      executors.add(event.taskInfo().executorId());
      if (sortingStages.contains(event.stageId())) {
        try {
          afterSorted.accept(event.taskInfo().executorId());
        } finally {
          afterSorted = _ -> {};
          Gate.open(gates, event.stageId());
        }
      }
    }
  }
}
