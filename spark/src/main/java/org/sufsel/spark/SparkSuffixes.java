package org.sufsel.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.sufsel.CoreInternals;
import org.sufsel.Ranks;
import org.sufsel.Settings;
import org.sufsel.Suffixes;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowQuery;
import org.sufsel.spark.job.ClusterScan;
import org.sufsel.spark.job.Partitions;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.HadoopInputs;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.SharedText;
import org.sufsel.spark.storage.Staging;
import org.sufsel.spark.storage.Storage;

/**
 * The sorted suffixes of a text that a cluster can read, from which any rows can be had as a
 * dataset.
 *
 * {@snippet :
 * Dataset<Row> rows = SparkSuffixes.of(spark, "hdfs:///corpus.sufsel").select(Ranks.parse("::1000"));
 * rows.write().parquet("hdfs:///sample");
 * }
 *
 * <p>Making one does no work. It is immutable, and each {@code with} method returns a changed copy.
 */
public final class SparkSuffixes {
  private final SparkSession spark;
  private final List<String> inputs;
  private final CorpusReader reader;
  private final boolean sentinel;
  private final OptionalInt partitions;
  private final @Nullable String stagingParent;

  private SparkSuffixes(
      SparkSession spark,
      List<String> inputs,
      CorpusReader reader,
      boolean sentinel,
      OptionalInt partitions,
      @Nullable String stagingParent) {
    this.spark = Objects.requireNonNull(spark);
    this.inputs = inputs;
    this.reader = Objects.requireNonNull(reader);
    this.sentinel = sentinel;
    this.partitions = partitions;
    this.stagingParent = stagingParent;
  }

  /** Returns the suffixes of files and folders, named by URI or on Hadoop's default file system. */
  public static SparkSuffixes of(SparkSession spark, String... inputs) {
    return new SparkSuffixes(
        spark, List.of(inputs), CorpusReader.create(), false, OptionalInt.empty(), null);
  }

  /** Reads the inputs with this reader, on the driver. The default detects their format. */
  public SparkSuffixes withReader(CorpusReader reader) {
    return new SparkSuffixes(spark, inputs, reader, sentinel, partitions, stagingParent);
  }

  /** See {@link Suffixes#withSentinel}. */
  public SparkSuffixes withSentinel() {
    return new SparkSuffixes(spark, inputs, reader, true, partitions, stagingParent);
  }

  /**
   * Runs this many tasks in each stage. The default is 4 for each core, with 4 to 256 MiB of text
   * for each task.
   *
   * @throws IllegalArgumentException unless it is from 1 to 10,000
   */
  public SparkSuffixes withPartitions(int count) {
    return new SparkSuffixes(
        spark, inputs, reader, sentinel, Partitions.chosen(count), stagingParent);
  }

  /**
   * Keeps temporary files within this folder, which all machines must share. The default is the
   * working folder of Hadoop's default file system.
   */
  public SparkSuffixes withStaging(String folder) {
    return new SparkSuffixes(
        spark, inputs, reader, sentinel, partitions, Objects.requireNonNull(folder));
  }

  /**
   * Returns the rows at the given ranks, in rank order within and across partitions.
   *
   * <p>The columns are {@code rank}, {@code position}, {@code lcp}, {@code shared} and {@code bwt},
   * as in {@link org.sufsel.Rows}, with null for a terminator. A collection has {@code doc}, {@code
   * offset} and {@code name} too. All but the name are longs.
   *
   * <p>This call does the work: two passes over the text, and one shuffle. The rows then lie in the
   * staging folder until the JVM ends, at 40 bytes each for a plain text, so no action on the
   * dataset sorts again.
   *
   * @throws IOException if an input cannot be read, or the staging folder cannot be written
   * @throws org.sufsel.OutOfRangeException if a single rank is outside the text
   * @throws IllegalStateException if a collection is to have a sentinel
   */
  public Dataset<Row> select(Ranks wanted) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Storage storage = new Storage(context.hadoopConfiguration());
    Path parent = stagingParent == null ? storage.workingFolder() : storage.resolve(stagingParent);
    java.nio.file.Path temp = Settings.defaults().tempDirectory();
    try (HadoopInputs sources = new HadoopInputs(storage, temp);
        Corpus corpus = open(sources);
        Staging work = new Staging(storage, parent)) {
      Suffixes suffixes = Suffixes.of(corpus.text());
      long rows = (sentinel ? suffixes.withSentinel() : suffixes).rowCount();
      RowQuery query = new RowQuery(CoreInternals.resolve(wanted, rows), sentinel, Columns.ALL);
      SharedText shared = work.share(corpus, FormatsInternals.contents(corpus), sources);
      Path draft = work.resolve("rows");
      int parts =
          new ClusterScan(
                  context,
                  storage,
                  work,
                  temp,
                  CoreInternals.symbols(corpus.text()),
                  shared,
                  partitions)
              .run(query, new PartFolders(List.of(draft)), RowFile.FACTORY)
              .parts();
      Path kept = new Staging(storage, parent).resolve("rows");
      storage.rename(draft, kept);
      return dataset(
          context, BroadcastValue.of(context, storage), kept, parts, corpus.text().isCollection());
    }
  }

  private Corpus open(HadoopInputs sources) throws IOException {
    List<java.nio.file.Path> local = new ArrayList<>();
    for (String input : inputs) {
      local.add(sources.fetch(input));
    }
    return reader.open(local);
  }

  private Dataset<Row> dataset(
      JavaSparkContext context,
      BroadcastValue<Storage> storage,
      Path folder,
      int parts,
      boolean collection) {
    JavaRDD<Row> rows =
        context
            .parallelize(IntStream.range(0, parts).boxed().toList(), parts)
            .flatMap(part -> read(storage.get(), PartFolders.file(folder, part), collection));
    return spark.createDataFrame(rows, RowFile.schema(collection));
  }

  private static Iterator<Row> read(Storage storage, Path file, boolean collection)
      throws IOException {
    InputStream in = storage.fileSystem(file).open(file);
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) _ -> IOUtils.closeStream(in));
    return RowFile.read(in, collection);
  }
}
