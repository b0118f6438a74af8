package org.sufsel.spark.command;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.sufsel.CoreInternals;
import org.sufsel.Fault;
import org.sufsel.cli.arrays.ArrayOptions;
import org.sufsel.cli.arrays.BuildOptions;
import org.sufsel.cli.arrays.PlanPrinter;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.arrays.ArraySpec;
import org.sufsel.formats.arrays.BuildSpec;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowQuery;
import org.sufsel.spark.job.ClusterScan;
import org.sufsel.spark.storage.HadoopOutputs;
import org.sufsel.spark.storage.PartFolders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code build}. */
@Command(
    name = "build",
    description = {
      "Write the whole suffix array, LCP array or BWT.",
      "Each FILE is a folder, whose part-* files, joined in name order, are what sufsel writes."
    },
    footer = "  " + Main.NAME + " build --sa l.sa --bwt l.bwt LICENSE")
final class SparkBuildCommand extends SparkCommand {
  @Mixin final ArrayOptions arrayOptions = new ArrayOptions();
  @Mixin final BuildOptions buildOptions = new BuildOptions();

  @Override
  void run(Driver driver) throws IOException {
    ArrayFiles files = driver.resources().limit(buildOptions.applyTo(arrayOptions.files()));
    Map<Fault.Array, java.nio.file.Path> names = arrayOptions.paths();
    if (names.isEmpty()) {
      throw new CommandException("nothing to build: give any of --sa, --lcp and --bwt");
    }
    HadoopOutputs targets = driver.targets();
    List<Path> drafts = new ArrayList<>();
    Path primaryDraft = null;
    for (Map.Entry<Fault.Array, java.nio.file.Path> named : names.entrySet()) {
      Path name = driver.storage().resolve(asTyped(named.getValue()));
      drafts.add(targets.addFolder(name));
      if (named.getKey() == Fault.Array.BWT) {
        primaryDraft = targets.addFile(driver.storage().resolve(name + ".primary"));
      }
    }
    driver.staging(); // A bad folder should show before the input is decoded.
    try (Input input = arrayOptions.open(inputOptions, driver.resources())) {
      BuildSpec buildSpec = FormatsInternals.buildSpec(input.describe(files), input.corpus());
      if (buildOptions.isDryRun()) {
        printPlan(buildSpec, input.positions(), driver.resources().console());
        return;
      }
      long primary = build(driver, input, buildSpec, new PartFolders(drafts));
      if (primaryDraft != null) {
        Optional<byte[]> primaryFile = buildSpec.primaryFile().apply(primary);
        if (primaryFile.isPresent()) {
          targets.write(primaryDraft, primaryFile.get());
        }
      }
    }
    targets.publish();
  }

  private void printPlan(BuildSpec buildSpec, long rows, Console console) {
    PlanPrinter printer = new PlanPrinter(buildSpec.rows().span());
    if (buildSpec.rows().step() > 1) {
      printer.add("step", buildSpec.rows().step());
    }
    printer.add("passes", 2);
    printer.add("shuffle", buildSpec.rows().count() * Long.BYTES + " bytes, before compression");
    for (ArraySpec spec : buildSpec.specs().values()) {
      printer.addOutput(asTyped(spec.name()), spec.size(rows), spec.encoder().width());
    }
    printer.print(console);
  }

  /** Returns the rank of position 0, or −1. */
  private long build(Driver driver, Input input, BuildSpec buildSpec, PartFolders drafts)
      throws IOException {
    RowQuery query =
        new RowQuery(
            CoreInternals.resolve(buildSpec.rows().ranks(), input.positions()),
            inputOptions.hasSentinel(),
            new Columns(
                buildSpec.specs().containsKey(Fault.Array.LCP),
                false,
                buildSpec.specs().containsKey(Fault.Array.BWT)));
    try (Arena arena = Arena.ofShared()) {
      ClusterScan.Result result =
          driver
              .scan(input.corpus(), buildSpec.sorted().apply(arena))
              .run(query, drafts, ArrayWriter.factory(buildSpec.specs().values()));
      driver.resources().statistic("parts", Integer.toString(result.parts()));
      return result.primary();
    }
  }
}
