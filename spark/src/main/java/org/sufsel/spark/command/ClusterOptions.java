package org.sufsel.spark.command;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sufsel.spark.job.Partitions;
import picocli.CommandLine.Option;

/** The options that only a cluster has. */
final class ClusterOptions {
  @Option(
      names = "--partitions",
      order = 80,
      paramLabel = "P",
      description =
          "Tasks in each stage, and the most parts in an output."
              + " Default: 4 for each core, with 4M to 256M of text for each.")
  @Nullable Integer partitions;

  @Option(
      names = "--staging",
      order = 81,
      paramLabel = "DIR",
      description =
          "Folder that all machines share, for the decoded text and the index of repeats."
              + " Default: that of the first output, or else the working folder.")
  @Nullable String staging;

  OptionalInt partitions() {
    return partitions == null ? OptionalInt.empty() : Partitions.chosen(partitions);
  }
}
