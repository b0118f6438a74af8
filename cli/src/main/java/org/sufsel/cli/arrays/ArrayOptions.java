package org.sufsel.cli.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sufsel.Fault;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.Layout;
import org.sufsel.formats.PrimaryFile;
import picocli.CommandLine.Option;

/** The options that name the three arrays, and say how they are laid out. */
public final class ArrayOptions {
  @Option(
      names = "--sa",
      order = 1,
      paramLabel = "FILE",
      description = "The suffix array. Any name that ends in .npy is a NumPy file.")
  @Nullable Path suffixArray;

  @Option(names = "--lcp", order = 2, paramLabel = "FILE", description = "The LCP array.")
  @Nullable Path lcp;

  @Option(
      names = "--bwt",
      order = 3,
      paramLabel = "FILE",
      description = "The BWT, with its primary index in FILE.primary.")
  @Nullable Path bwt;

  @Option(
      names = "--layout",
      order = 4,
      paramLabel = "LAYOUT",
      completionCandidates = Layouts.class,
      description = {
        "Whose conventions the files follow. Default: plain.",
        "plain    a row for each symbol",
        "libsais  that library's BWT and primary index",
        "With dedup, infini-gram or tokengrams, --sa is that tool's table, and INPUT its data file, whose tokens are u16 by default.",
        "Only sufsel build takes these, which index both strands of FASTA as that tool does: bwa and bwa-mem2 with --prefix, and ropebwt3 with --bwt."
      })
  String layout = "plain";

  /** The files that were named. */
  public Map<Fault.Array, Path> paths() {
    Map<Fault.Array, Path> paths = new EnumMap<>(Fault.Array.class);
    put(paths, Fault.Array.SA, suffixArray);
    put(paths, Fault.Array.LCP, lcp);
    put(paths, Fault.Array.BWT, bwt);
    return paths;
  }

  /** The files that were named, and the one that holds the BWT's primary index. */
  public List<Path> pathsWithPrimary() {
    List<Path> paths = new ArrayList<>(paths().values());
    if (bwt != null) {
      paths.add(PrimaryFile.nameFor(bwt));
    }
    return paths;
  }

  /** The files and their layout, which must be one for arrays of the input itself. */
  public ArrayFiles files() {
    if (FormatsInternals.isGenomeTool(chosenLayout())) {
      throw new CommandException(
          "--layout %s is only for 'sufsel build', on one machine: use that, or leave out --layout"
              .formatted(chosenLayout()));
    }
    return filesInAnyLayout();
  }

  /** The files and their layout, which may be a genome tool's. */
  public ArrayFiles filesInAnyLayout() {
    ArrayFiles files = ArrayFiles.create().withLayout(chosenLayout());
    for (Map.Entry<Fault.Array, Path> named : paths().entrySet()) {
      files =
          switch (named.getKey()) {
            case SA -> files.withSuffixArray(named.getValue());
            case LCP -> files.withLcp(named.getValue());
            case BWT -> files.withBwt(named.getValue());
          };
    }
    return files;
  }

  /** Opens the text. A corpus tool's data file is read as that tool reads it, whatever its name. */
  public Input open(InputOptions inputOptions, Resources resources) {
    Layout chosen = chosenLayout();
    if (chosen.isCorpusTool()) {
      inputOptions.defaultToRaw(chosen.dataSymbols());
    }
    if (FormatsInternals.isGenomeTool(chosen)) {
      inputOptions.preferOwnCase();
    }
    return inputOptions.open(resources);
  }

  public Layout chosenLayout() {
    return Choices.parse("--layout", layout, Layout.values());
  }

  private static void put(Map<Fault.Array, Path> paths, Fault.Array array, @Nullable Path path) {
    if (path == null) {
      return;
    }
    if (Console.isStandardStream(path) || path.equals(Path.of("/dev/stdout"))) {
      throw new CommandException(
          "--%s takes a file, not a stream: name one, or stream rows with select or bwt"
              .formatted(Choices.label(array)));
    }
    paths.put(array, path);
  }

  static final class Layouts extends Choices.Candidates {
    Layouts() {
      super(Layout.values());
    }
  }
}
