package org.sufsel.cli.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.Ranks;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.IndexFiles;
import org.sufsel.formats.InputException;
import org.sufsel.formats.Layout;
import picocli.CommandLine.Option;

/** The options that name a built suffix array, which a query then reads in place of a scan. */
public final class IndexOptions {
  @Option(
      names = "--sa",
      order = 40,
      paramLabel = "FILE",
      description =
          "Read this suffix array of the input, and do not scan. Repeat it for shards in order,"
              + " or name a folder of parts.")
  List<Path> arrays = new ArrayList<>();

  @Option(
      names = "--sa-rows",
      order = 41,
      paramLabel = "RANKS",
      description = "The rows that --sa holds, if it was built with -r.")
  List<String> rows = new ArrayList<>();

  @Option(
      names = "--layout",
      order = 42,
      paramLabel = "LAYOUT",
      completionCandidates = Layouts.class,
      description =
          "Whose --sa it is. Default: plain, which libsais is too. With dedup, infini-gram or"
              + " tokengrams, INPUT is that tool's data file, whose tokens are u16 by default.")
  @Nullable String layout;

  /** Whether an array was named. */
  public boolean isPresent() {
    return !arrays.isEmpty();
  }

  /** Whether it is said to hold only some rows. */
  public boolean isPartial() {
    return !rows.isEmpty();
  }

  /**
   * Checks the options, leaves the array out of the input's folders, and returns the files that
   * will be read: the input's and the array's.
   */
  public List<Path> paths(InputOptions inputOptions) {
    if (!isPresent() && (isPartial() || layout != null)) {
      throw new CommandException(
          (isPartial() ? "--sa-rows" : "--layout")
              + " describes a built array: name it with --sa, or leave that out");
    }
    try {
      List<Path> parts = isPresent() ? files().list() : List.of();
      inputOptions.exclude(parts);
      List<Path> paths = new ArrayList<>(inputOptions.paths());
      paths.addAll(parts);
      return paths;
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Opens the text, and the array if there is one. */
  public IndexedInput open(InputOptions inputOptions, Resources resources) {
    if (!isPresent()) {
      return new IndexedInput(inputOptions.open(resources), null, List.of());
    }
    if (chosenLayout().isCorpusTool()) {
      inputOptions.defaultToRaw(chosenLayout().dataSymbols());
    }
    IndexFiles files = inputOptions.hasSentinel() ? files().withSentinel() : files();
    Input input = inputOptions.open(resources);
    try {
      return new IndexedInput(input, files.open(input.corpus()), files.list());
    } catch (InputException | IllegalArgumentException | IndexOutOfBoundsException e) {
      input.close();
      throw CommandException.explainedBy(e);
    }
  }

  private IndexFiles files() {
    if (arrays.stream().anyMatch(Console::isStandardStream)) {
      throw new CommandException("--sa takes a file, not a stream: save the array, and name that");
    }
    IndexFiles files = IndexFiles.of(arrays).withLayout(chosenLayout());
    return isPartial()
        ? files.withRanks(Ranks.union(rows.stream().map(Ranks::parse).toList()))
        : files;
  }

  private Layout chosenLayout() {
    return layout == null ? Layout.PLAIN : Choices.parse("--layout", layout, queriedLayouts());
  }

  private static Layout[] queriedLayouts() {
    return Stream.of(Layout.values())
        .filter(layout -> !FormatsInternals.isGenomeTool(layout))
        .toArray(Layout[]::new);
  }

  public static final class Layouts extends Choices.Candidates {
    Layouts() {
      super(queriedLayouts());
    }
  }
}
