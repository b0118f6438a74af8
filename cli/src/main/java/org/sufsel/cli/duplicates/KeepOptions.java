package org.sufsel.cli.duplicates;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sufsel.Duplicates.Keep;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import picocli.CommandLine.Option;

/** The options that say which windows {@code dedup} chooses. */
public final class KeepOptions {
  @Option(
      names = "--keep",
      order = 1,
      paramLabel = "COPY",
      completionCandidates = Keeps.class,
      description = "first, or none to choose the first copy of a window too. Default: first.")
  @Nullable String keepName;

  @Option(
      names = "--against",
      order = 2,
      paramLabel = "FILE",
      description =
          "Choose the windows that this file has, such as a test set, and leave repeats alone."
              + " The input is then streamed.")
  @Nullable Path against;

  public @Nullable Path against() {
    return against;
  }

  /** Checks the options, and returns the chosen rule or else the {@code usual} one. */
  public Keep keep(Keep usual) {
    Keep keep = keepName == null ? usual : Choices.parse("--keep", keepName, Keep.values());
    if (against != null && keepName != null) {
      throw new CommandException(
          "--against leaves repeats within the input alone: leave out --keep");
    }
    return keep;
  }

  static final class Keeps extends Choices.Candidates {
    Keeps() {
      super(Keep.values());
    }
  }
}
