package org.sufsel.cli.process;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sufsel.Engine;
import picocli.CommandLine.Option;

/** The options that say what a run may use. */
public final class ResourceOptions {
  @Option(
      names = "--threads",
      order = 90,
      paramLabel = "T",
      description = "Threads to use. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--memory",
      order = 91,
      paramLabel = "SIZE",
      description =
          "Cap on the process's own memory, such as 128M or 2G. The mapped input is not counted."
              + " Default: half of the machine or container.")
  @Nullable String memory;

  @Option(
      names = "--tmp",
      order = 92,
      paramLabel = "DIR",
      description = "Folder for temporary files. Default: $TMPDIR, or /tmp.")
  @Nullable Path tmp;

  @Option(
      names = "--engine",
      order = 93,
      paramLabel = "ENGINE",
      completionCandidates = Engines.class,
      description =
          "auto, scan, or comparison, which makes the fewest comparisons but needs"
              + " about 100 bytes for each symbol. The rows are the same. Default: auto.")
  String engine = "auto";

  @Option(names = "--stats", order = 94, description = "Print statistics on standard error.")
  boolean stats;

  /** Checks the options, and starts the clock. */
  public Resources open(Console console) {
    if (threads < 1) {
      throw new CommandException("--threads must be at least 1, not " + threads);
    }
    MemoryCap cap = memory == null ? MemoryCap.ofMachine() : MemoryCap.parse(memory);
    Engine chosen = Choices.parse("--engine", engine, Engine.values());
    return new Resources(console, chosen, threads, cap, tempDirectory(), stats);
  }

  private Path tempDirectory() {
    if (tmp == null) {
      String fromEnvironment = System.getenv().getOrDefault("TMPDIR", "");
      return Path.of(
          fromEnvironment.isEmpty() ? System.getProperty("java.io.tmpdir") : fromEnvironment);
    }
    if (!Files.isDirectory(tmp) || !Files.isWritable(tmp)) {
      throw new CommandException(
          "--tmp " + tmp + " is not a folder that can be written to: create it, or name another");
    }
    return tmp;
  }

  static final class Engines extends Choices.Candidates {
    Engines() {
      super(Engine.values());
    }
  }
}
