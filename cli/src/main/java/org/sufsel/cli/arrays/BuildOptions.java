package org.sufsel.cli.arrays;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.formats.ArrayFiles;
import picocli.CommandLine.Option;

/** The options that say which rows a build writes, and how wide. */
public final class BuildOptions {
  @Option(
      names = "--prefix",
      order = 4,
      paramLabel = "PATH",
      description =
          "What the files of --layout bwa or bwa-mem2 are called, before their extensions. Default: INPUT.")
  @Nullable String prefix; // Not a Path, which would drop the slash of a folder's name.

  @Option(
      names = "--width",
      order = 5,
      paramLabel = "BYTES",
      description =
          "Bytes in an entry of --sa and --lcp, from 1 to 8. Default: the layout's, or else 4 up to"
              + " 2^31 - 1 rows and 8 beyond.")
  @Nullable Integer width;

  @Option(
      names = {"-r", "--ranks"},
      order = 6,
      paramLabel = "RANKS",
      description = "Build only a range or a stride of rows, such as 0:50%%, 1000+500 or ::1024.")
  List<String> ranks = new ArrayList<>();

  @Option(
      names = "--shard",
      order = 7,
      paramLabel = "I/M",
      description = "Build only share I of M, from 0. The shares, joined by cat, are the whole.")
  @Nullable String shard;

  @Option(
      names = "--dry-run",
      order = 8,
      description = "Check everything, and print the memory, disk, sizes and passes it will take.")
  boolean dryRun;

  /** The prefix of an aligner's index, which as in bwa is by default the name of the input. */
  public Path prefix(InputOptions inputs) {
    if (prefix == null) {
      return inputs
          .onlyFile()
          .orElseThrow(
              () ->
                  new CommandException(
                      "the input is not one file to name the index after: give --prefix"));
    }
    Path path = Path.of(prefix);
    if (prefix.endsWith("/") || Files.isDirectory(path) || Console.isStandardStream(path)) {
      throw new CommandException(
          "--prefix '%s' is a folder or a stream: give the start of the files' names, such as index/genome"
              .formatted(prefix));
    }
    return path;
  }

  public boolean isDryRun() {
    return dryRun;
  }

  /**
   * Returns {@code files} with these options.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  public ArrayFiles applyTo(ArrayFiles files) {
    if (prefix != null) {
      files = files.withPrefix(Path.of(prefix));
    }
    if (width != null) {
      files = files.withWidth(width);
    }
    if (!ranks.isEmpty()) {
      files = files.withRanks(Ranks.union(ranks.stream().map(Ranks::parse).toList()));
    }
    if (shard == null) {
      return files;
    }
    Matcher share = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(shard);
    if (!share.matches()) {
      throw new CommandException("malformed --shard '" + shard + "': write it like 0/16");
    }
    return files.withShard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
  }
}
