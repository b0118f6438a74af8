package org.sufsel.spark.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.jspecify.annotations.Nullable;
import org.sufsel.CoreInternals;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.store.Contents;
import org.sufsel.spark.job.ClusterScan;
import org.sufsel.spark.storage.HadoopInputs;
import org.sufsel.spark.storage.HadoopOutputs;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Staging;
import org.sufsel.spark.storage.Storage;

/**
 * What one run of a command holds. Spark starts only when there is work for it, so a mistake is
 * reported at once, and no executor sits idle while the input is decoded.
 */
final class Driver implements Closeable {
  private final SparkConf conf;
  private final Resources resources;
  private final OptionalInt partitions;
  private final @Nullable String stagingParent;
  private final Storage storage;
  private final HadoopInputs sources;
  private final HadoopOutputs targets;
  private final TaskStatistics statistics = new TaskStatistics();
  private @Nullable Staging staging;
  private @Nullable JavaSparkContext spark;
  private boolean ownsSpark;

  Driver(SparkConf conf, Resources resources, ClusterOptions options) {
    this.conf = conf.clone().setIfMissing("spark.app.name", "sufsel");
    this.resources = resources;
    this.partitions = options.partitions();
    this.stagingParent = options.staging;
    this.storage = new Storage(SparkHadoopUtil.get().newConfiguration(conf));
    this.sources = new HadoopInputs(storage, resources.tempDirectory());
    this.targets = new HadoopOutputs(storage, sources.named());
    if (conf.get("spark.submit.deployMode", "client").equals("cluster")) {
      spark(); // In cluster mode, a driver that is slow to start Spark is killed.
    }
  }

  Resources resources() {
    return resources;
  }

  OptionalInt partitions() {
    return partitions;
  }

  Storage storage() {
    return storage;
  }

  HadoopInputs sources() {
    return sources;
  }

  HadoopOutputs targets() {
    return targets;
  }

  /** The shared temporary folder. Any outputs must be among the {@link #targets} by now. */
  Staging staging() throws IOException {
    if (staging == null) {
      Path parent =
          stagingParent == null
              ? targets.firstParent().orElse(storage.workingFolder())
              : storage.resolve(stagingParent);
      staging = new Staging(storage, parent);
    }
    return staging;
  }

  /** A scan of {@code contents}, which are the corpus's or derive from them. */
  ClusterScan scan(Corpus corpus, Contents contents) throws IOException {
    SharedText shared = staging().share(corpus, contents, sources);
    return new ClusterScan(
        spark(),
        storage,
        staging(),
        resources.tempDirectory(),
        CoreInternals.symbols(contents.toText()),
        shared,
        partitions);
  }

  /** Copies a folder of parts to standard output. */
  void printParts(Path folder, int parts) throws IOException {
    try (Output out = Output.standard(resources.console())) {
      for (int part = 0; part < parts; part++) {
        try (InputStream in = storage.fileSystem(folder).open(PartFolders.file(folder, part))) {
          in.transferTo(out.asStream());
        }
      }
      out.commit();
    }
  }

  /** Spark stops first, so that no task writes to a folder that has been removed. */
  @Override
  public void close() throws IOException {
    try (sources;
        targets;
        Staging _ = staging) {
      if (spark != null && ownsSpark) {
        spark.stop();
        statistics.report(resources);
      }
    }
  }

  /** Spark stops by itself when it gives up on its master, and any call then fails obscurely. */
  RuntimeException explained(RuntimeException failure) {
    return spark != null && spark.sc().isStopped() ? stopped(failure) : failure;
  }

  private CommandException stopped(RuntimeException failure) {
    return new CommandException(
        "Spark stopped, for a reason that its log gives: check that the master %s is running and can be reached"
            .formatted(conf.get("spark.master", "")),
        failure);
  }

  /** Starts Spark, unless it runs already. */
  JavaSparkContext spark() {
    if (spark == null) {
      ownsSpark = SparkEnv.get() == null;
      try {
        spark = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
      } catch (IllegalStateException e) {
        throw stopped(e);
      }
      spark.sc().addSparkListener(statistics);
    }
    return spark;
  }
}
