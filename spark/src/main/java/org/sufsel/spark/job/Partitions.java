package org.sufsel.spark.job;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.sufsel.scan.stages.BucketStages;

/** How many tasks a stage has. */
public final class Partitions {
  /** By default there are a few for each core, within these limits on their bytes of text. */
  private static final int PER_CORE = 4;

  private static final long LEAST_BYTES = 4 << 20;
  private static final long MOST_BYTES = 256 << 20;

  /** Executors that were asked for together register within about this time of each other. */
  private static final Duration SETTLING = Duration.ofSeconds(3);

  /** Spark itself waits no longer than this for its executors, where it waits at all. */
  private static final Duration START_UP = Duration.ofSeconds(30);

  private static final Duration POLL = Duration.ofMillis(50);

  private Partitions() {}

  /** Checks a number that the user chose. */
  public static OptionalInt chosen(int count) {
    if (count < 1 || count > BucketStages.MAX_PARTS) {
      throw new IllegalArgumentException(
          "partitions must be from 1 to " + BucketStages.MAX_PARTS + ", not " + count);
    }
    return OptionalInt.of(count);
  }

  /** The default for a text of so many bytes. */
  public static int usual(JavaSparkContext spark, long bytes) {
    long most = Math.min(bytes / LEAST_BYTES, BucketStages.MAX_PARTS);
    long wanted = PER_CORE * cores(spark, Math.ceilDiv(most, PER_CORE));
    return Math.clamp(Math.max(wanted, bytes / MOST_BYTES), 1, (int) Math.max(1, most));
  }

  private static long cores(JavaSparkContext spark, long enough) {
    boolean known = spark.isLocal() || spark.getConf().contains("spark.default.parallelism");
    long deadline = known ? 0 : spark.startTime() + START_UP.toMillis();
    return settled(
        spark::defaultParallelism, () -> spark.sc().getExecutorIds().size(), enough, deadline);
  }

  /**
   * Spark counts only the executors that have registered, and says 2 cores before any has. So in a
   * new application this waits until their number has settled, or there are {@code enough} cores.
   */
  static int settled(IntSupplier cores, IntSupplier executors, long enough, long deadline) {
    long until = deadline;
    int seen = 0;
    while (cores.getAsInt() < enough && System.currentTimeMillis() < until) {
      int registered = executors.getAsInt();
      if (registered > seen) {
        seen = registered;
        until = Math.min(deadline, System.currentTimeMillis() + SETTLING.toMillis());
      }
      try {
        Thread.sleep(POLL);
      } catch (InterruptedException _) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
    return cores.getAsInt();
  }
}
