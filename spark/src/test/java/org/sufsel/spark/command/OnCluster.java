package org.sufsel.spark.command;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;

/** Tests of the jar on two executor processes, on loopback. All subclasses share one cluster. */
@Timeout(300)
@ExtendWith(OnCluster.Starter.class)
abstract class OnCluster {
  /** A file system that is no mount, as HDFS is not. It shows all of the local one. */
  static final String REMOTE = "viewfs://test/root";

  static SparkSession spark;

  @TempDir Path gates;
  @TempDir Path expected;
  @TempDir Path actual;
  final Watch watch = new Watch();

  /** Starts the cluster for the first class that needs it, and stops it after the last. */
  static final class Starter implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) throws URISyntaxException {
      if (spark == null) {
        spark = SparkSession.builder().config(configuration()).getOrCreate();
        AutoCloseable stop =
            () -> {
              spark.stop();
              ProcessHandle.current().children().forEach(executor -> executor.onExit().join());
            };
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(Starter.class, stop);
      }
    }
  }

  private static SparkConf configuration() throws URISyntaxException {
    Path testClasses =
        Path.of(Gate.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return new SparkConf()
        .setMaster("local-cluster[2,1,512]")
        .setJars(new String[] {System.getProperty("sufsel.jar")})
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false")
        // A machine that stalls must not lose its workers.
        .set("spark.worker.timeout", "600")
        .set("spark.network.timeout", "600s")
        .set("spark.executor.memory", "512m")
        .set("spark.executor.cores", "1")
        // So little that the larger parts spill, and that a run is sorted in a scratch file.
        .set("spark.executor.memoryOverhead", "8m")
        .set("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1")
        .set("spark.executor.extraClassPath", testClasses.toString())
        .set("spark.plugins", Gate.class.getName())
        // Or else an executor could go on reading a dead one's files.
        .set("spark.shuffle.readHostLocalDisk", "false")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .set("spark.shuffle.io.maxRetries", "0")
        .set("spark.sql.shuffle.partitions", "2")
        .set("spark.sql.warehouse.dir", Path.of("warehouse").toAbsolutePath().toString())
        .set("spark.hadoop.fs.viewfs.mounttable.test.link./root", "file:///");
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

  /** Acts once, on the executor of a stage's first task to end, while later tasks are held. */
  void during(String stage, Consumer<String> action) {
    spark.sparkContext().setLocalProperty(Gate.FOLDER, gates.toString());
    watch.held = stage;
    watch.afterFirst = action;
  }

  static void kill(String executor) {
    ProcessHandle process = processOf(executor);
    process.destroyForcibly();
    process.onExit().join();
  }

  private static void hearAllEvents() throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty(60_000);
  }

  static Run onSpark(String line) {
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
  final class Watch extends SparkListener {
    private final List<String> stages = new CopyOnWriteArrayList<>();
    private final Set<Integer> heldStages = ConcurrentHashMap.newKeySet();
    private final LongAdder shuffled = new LongAdder();
    final Set<String> executors = ConcurrentHashMap.newKeySet();

    volatile String held = "";

    /** Is given the executor of the first task of that stage to end. */
    volatile Consumer<String> afterFirst = _ -> {};

    List<String> stages() throws TimeoutException {
      hearAllEvents();
      return stages;
    }

    long shuffledBytes() throws TimeoutException {
      hearAllEvents();
      return shuffled.sum();
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      stages.add(event.stageInfo().name());
      if (event.stageInfo().name().equals(held)) {
        heldStages.add(event.stageInfo().stageId());
      } else {
        Gate.open(gates, event.stageInfo().stageId());
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (event.taskMetrics() != null) {
        shuffled.add(event.taskMetrics().shuffleWriteMetrics().bytesWritten());
      }
      executors.add(event.taskInfo().executorId());
      if (heldStages.contains(event.stageId())) {
        try {
          afterFirst.accept(event.taskInfo().executorId());
        } finally {
          afterFirst = _ -> {};
          Gate.open(gates, event.stageId());
        }
      }
    }
  }
}
