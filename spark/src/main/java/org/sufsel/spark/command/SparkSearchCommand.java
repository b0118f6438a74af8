package org.sufsel.spark.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.Utils;
import org.sufsel.cli.arrays.PlanPrinter;
import org.sufsel.cli.duplicates.ColumnOptions;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.output.OutputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.read.Pass.Peek;
import org.sufsel.spark.duplicates.ClusterOverlap;
import org.sufsel.spark.job.Partitions;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.InputFile;
import org.sufsel.spark.storage.Storage;
import picocli.CommandLine.Mixin;

/**
 * What {@code dedup} and {@code overlap} share: the driver lists the inputs, and tasks read them.
 */
abstract class SparkSearchCommand extends SparkCommand {
  @Mixin final SearchOptions searchOptions = new SearchOptions();
  @Mixin final ColumnOptions columnOptions = new ColumnOptions();
  @Mixin final OutputOptions outputOptions = new OutputOptions();

  @Override
  final Map<String, String> refused() {
    Map<String, String> refused = new HashMap<>(super.refused());
    refused.put("--join", "leave it out, as no task has all the documents");
    refused.put("--both-strands", "compare both strands on one machine");
    refused.put("--html", "make the page on one machine, from some of the files");
    return refused;
  }

  @Override
  final boolean readsInputs() {
    return false;
  }

  /** Lists the inputs. Call it before any output is added, which must keep clear of them. */
  final List<InputFile> list(Driver driver) throws IOException {
    var _ = inputOptions.decoding(); // Checks the options.
    List<InputFile> files = new ArrayList<>();
    for (String input : inputs()) {
      if (input.equals("-")) {
        throw new CommandException("executors cannot read standard input: save it in a file");
      }
      driver.sources().note(input);
      files.addAll(InputFile.list(driver.storage(), input, inputOptions.includes()));
    }
    if (!inputOptions.includes().isEmpty() && files.stream().allMatch(f -> f.folder() == null)) {
      throw new CommandException(
          "--include chooses only among a folder's files: name the folder, or leave it out");
    }
    return files;
  }

  /** Prints what {@code --dry-run} knows without Spark, and returns whether that is all. */
  final boolean planned(Driver driver, List<InputFile> files) {
    if (searchOptions.isDryRun()) {
      PlanPrinter printer = new PlanPrinter();
      printer.add("files", files.size());
      printer.add("input", bytes(files) + " bytes, as stored");
      printer.print(driver.resources().console());
    }
    return searchOptions.isDryRun();
  }

  /** Fetches a query to the driver, where no output may then replace it. */
  final InputOptions query(Driver driver, Path file) throws IOException {
    return searchOptions.query(driver.sources().fetch(asTyped(file)), inputOptions);
  }

  /** Starts Spark, has it look at the first file of each folder, and divides the files. */
  final CorpusFiles divide(Driver driver, List<InputFile> files) throws IOException {
    JavaSparkContext spark = driver.spark();
    BroadcastValue<Storage> storage = BroadcastValue.of(spark, driver.storage());
    InputOptions options = inputOptions;
    int[] numbers = Arrays.stream(CorpusFiles.leadersOf(files)).distinct().toArray();
    List<InputFile> leaders = Arrays.stream(numbers).mapToObj(files::get).toList();
    spark.setCallSite("peeking");
    List<byte[]> peeks =
        Tasks.numbered(spark, leaders.size())
            .map(i -> Utils.serialize(peek(storage.get(), leaders.get(i), options)))
            .collect();
    spark.clearCallSite();
    Map<Integer, Peek> known = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      known.put(numbers[i], Utils.deserialize(peeks.get(i), Peek.class.getClassLoader()));
    }
    int shares = driver.partitions().orElseGet(() -> Partitions.usual(spark, bytes(files)));
    CorpusFiles corpus = new CorpusFiles(driver.storage(), options, files, shares, known);
    driver.resources().statistic("shares", Integer.toString(corpus.shareCount()));
    return corpus;
  }

  /** A search for the windows of a query, in the shares that an RDD numbers. */
  final ClusterOverlap<Integer> overlap(
      Driver driver, Input query, BroadcastValue<CorpusFiles> files) throws IOException {
    return new ClusterOverlap<>(
        driver.spark(),
        FormatsInternals.contents(query.corpus()),
        searchOptions.length(query),
        (share, opened) -> files.get().stream(share.next(), opened));
  }

  private static Peek peek(Storage storage, InputFile file, InputOptions options)
      throws IOException {
    try (LocalFile local = new LocalFile(storage, file)) {
      return local.read(
          path -> FormatsInternals.peek(options.decoding().withSettings(Tasks.settings()), path));
    }
  }

  private static long bytes(List<InputFile> files) {
    return files.stream().mapToLong(file -> file.file().size()).sum();
  }
}
