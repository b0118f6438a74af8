package org.sufsel.spark.command;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.sufsel.Duplicates.Keep;
import org.sufsel.cli.duplicates.KeepOptions;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.duplicates.SpanTablePart;
import org.sufsel.cli.duplicates.WriteOptions;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.spark.duplicates.ClusterDedup;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.InputFile;
import org.sufsel.spark.storage.PartFolders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code dedup}. */
@Command(
    name = "dedup",
    description = {
      "Find duplicated spans exactly, or write the corpus without them.",
      "Each file is read by one task. With -o, FILE is a folder, whose part-* files, joined in name"
          + " order, are the table."
    },
    footer = "  " + Main.NAME + " dedup --length 30 --write clean LICENSE README.md")
final class SparkDedupCommand extends SparkSearchCommand {
  /** Spark's serializer holds on to the last hundred elements, so they are kept small. */
  private static final int FRAGMENT_BYTES = 1 << 16;

  @Mixin final KeepOptions keepOptions = new KeepOptions();
  @Mixin final WriteOptions writeOptions = new WriteOptions();

  @Option(
      names = "--order-by",
      order = 2,
      paramLabel = "FIELD",
      description =
          "The first copy is that of the record with the least number or string in this field."
              + " With --skip-missing, records with neither come last."
              + " Default: the order of the files and their records.")
  @Nullable String orderField;

  @Spec CommandSpec spec;

  @Override
  void run(Driver driver) throws IOException {
    WriteOptions.Rules rules = checkOptions();
    List<InputFile> files = list(driver);
    java.nio.file.Path against = keepOptions.against();
    InputOptions queryOptions = against == null ? null : query(driver, against);
    Path draft = addOutput(driver, rules, files);
    try (Input query =
        queryOptions == null ? null : SearchOptions.openQuery(queryOptions, driver.resources())) {
      if (!planned(driver, files)) {
        long dropped = search(driver, divide(driver, files), query, rules, draft);
        driver.targets().publish();
        if (rules != null) {
          String wrote = WriteOptions.summary(files.size(), asTyped(rules.folder()), dropped);
          driver.resources().console().announce(wrote);
        }
      }
    }
  }

  private WriteOptions.@Nullable Rules checkOptions() {
    boolean against = keepOptions.against() != null;
    searchOptions.applyTo(inputOptions, against);
    Keep keep = keepOptions.keep(Keep.FIRST);
    if (orderField != null && (against || keep == Keep.NONE)) {
      throw new CommandException(
          "--order-by says which copy --keep first keeps: leave it out with --keep none or --against");
    }
    WriteOptions.Rules rules = writeOptions.rules();
    if (rules == null) {
      columnOptions.check(outputOptions, true);
      SpanTablePart.check(columnOptions);
    } else {
      writeOptions.refuseTable(columnOptions, outputOptions);
    }
    return rules;
  }

  /** Returns the folder that the tasks write in. */
  private Path addOutput(Driver driver, WriteOptions.@Nullable Rules rules, List<InputFile> files)
      throws IOException {
    if (rules != null) {
      CleanedFiles.checkNames(files);
      return driver.targets().addNewFolder(driver.storage().resolve(asTyped(rules.folder())));
    }
    return outputOptions.file().isEmpty()
        ? driver.staging().resolve("spans")
        : driver.targets().addFolder(driver.storage().resolve(asTyped(outputOptions.file().get())));
  }

  /** Fills the draft, and returns how many documents were left out of it. */
  private long search(
      Driver driver,
      CorpusFiles corpus,
      @Nullable Input query,
      WriteOptions.@Nullable Rules rules,
      Path draft)
      throws IOException {
    JavaSparkContext spark = driver.spark();
    BroadcastValue<CorpusFiles> files = BroadcastValue.of(spark, corpus);
    JavaRDD<Integer> shares = Tasks.numbered(spark, corpus.shareCount());
    CleanedFiles cleaner = rules == null ? null : new CleanedFiles(rules.mode(), rules.dropUnder());
    if (cleaner != null) {
      spark.setCallSite("peeking");
      Tasks.numbered(spark, 1).foreach(file -> cleaner.check(files.get(), file));
    }
    JavaRDD<long[]> spans =
        query == null
            ? within(driver, corpus, files, shares)
            : shares.mapPartitions(overlap(driver, query, files)::corpusSpans);
    SpanWriter writer =
        cleaner == null
            ? SpanTable.of(columnOptions, spans.persist(StorageLevel.DISK_ONLY()))
            : cleaner;
    SpanCounts counts = writer.run(spans, files, driver.storage(), new PartFolders(List.of(draft)));
    if (rules == null && outputOptions.file().isEmpty()) {
      driver.printParts(draft, corpus.shareCount());
    }
    driver.resources().console().announce(counts.summary(corpus.first().kind()));
    return counts.dropped;
  }

  /** The spans that the corpus repeats. */
  private JavaRDD<long[]> within(
      Driver driver, CorpusFiles corpus, BroadcastValue<CorpusFiles> files, JavaRDD<Integer> shares)
      throws IOException {
    SymbolKind kind = corpus.first().kind();
    if (kind.alphabet().hasDictionary()) {
      throw new CommandException(
          "a cluster has no dictionary of all the %s: compare bytes, chars or tokens, or add --against"
              .formatted(kind));
    }
    boolean skipMissing = spec.findOption("--skip-missing").getValue();
    FieldOrder order =
        orderField == null
            ? null
            : new FieldOrder(driver.spark().sc(), files, orderField, skipMissing);
    JavaRDD<byte[]> documents =
        order == null
            ? shares.flatMap(
                share ->
                    new FileFragments(files.get(), share, files.get().reader(), FRAGMENT_BYTES))
            : order.sorted(shares, corpus.shareCount());
    JavaRDD<long[]> spans =
        ClusterDedup.spans(
            documents.persist(StorageLevel.DISK_ONLY()),
            kind.width().bytes(),
            searchOptions.length(kind),
            keepOptions.keep(Keep.FIRST) == Keep.NONE,
            driver.partitions());
    if (order == null) {
      return spans;
    }
    order.checkPresent();
    return order.unsorted(spans, corpus.shareCount());
  }
}
