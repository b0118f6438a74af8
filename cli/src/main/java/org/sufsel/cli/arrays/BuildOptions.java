package org.sufsel.cli.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.ArrayFiles;
import picocli.CommandLine.Option;

/** The options that say which rows a build writes, and how wide. */
public final class BuildOptions {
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

  public boolean isDryRun() {
    return dryRun;
  }

  /**
   * Returns {@code files} with these options.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  public ArrayFiles applyTo(ArrayFiles files) {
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
