package org.sufsel.cli.input;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sufsel.InverseBwt;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.Format;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.InputException;
import org.sufsel.formats.Layout;
import org.sufsel.formats.PrimaryFile;
import org.sufsel.formats.arrays.ArrayLayout;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that describe a stored BWT. Each overrides what its primary file records. */
public final class StoredBwtOptions {
  @Parameters(paramLabel = "BWT", description = "A file, or - for standard input.")
  Path path = Path.of("-");

  @Option(
      names = "--primary",
      order = 1,
      paramLabel = "I",
      description = "The primary index: the 0-based rank of position 0, or for libsais one more.")
  @Nullable Long primary;

  @Option(
      names = "--layout",
      order = 2,
      paramLabel = "LAYOUT",
      completionCandidates = Layouts.class,
      description = "plain or libsais. Default: plain.")
  @Nullable String layout;

  @Option(
      names = "--format",
      order = 3,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "raw, text (decompressed first) or npy. Default: raw, or npy for that name.")
  @Nullable String format;

  @Option(
      names = "--symbols",
      order = 4,
      paramLabel = "KIND",
      completionCandidates = Symbols.class,
      description = "u8, or little-endian u16 or u32. Default: u8.")
  @Nullable String symbols;

  @Option(
      names = "--sentinel",
      order = 5,
      description = "The text had a sentinel, which stands at the primary index.")
  boolean sentinel;

  @Option(
      names = "--terminator",
      order = 6,
      paramLabel = "VALUE",
      description =
          "The text is a collection, whose terminators are this number or character."
              + " It needs no --primary.")
  @Nullable String terminator;

  /** The files that will be read. */
  public List<Path> paths() {
    return List.of(path, PrimaryFile.nameFor(path));
  }

  /** Writes the text that the BWT was made from. */
  public void invertTo(OutputStream output, Resources resources) {
    SparkParts.refuse(path);
    PrimaryFile recorded = recorded();
    Function<Text, InverseBwt> inverse = inverse(recorded);
    try (Input input = inputOptions(recorded).open(resources)) {
      inverse.apply(input.text()).withSettings(resources.settings()).writeTo(output);
    } catch (IllegalArgumentException e) {
      throw new CommandException(
          "cannot invert %s: %s: check that it is whole, and its --primary, --layout and --symbols"
              .formatted(Console.sourceName(path), e.getMessage()),
          e);
    }
  }

  private @Nullable PrimaryFile recorded() {
    Path file = PrimaryFile.nameFor(path);
    try {
      return Console.isStandardStream(path) || !Files.exists(file) ? null : PrimaryFile.read(file);
    } catch (InputException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Chooses among the kinds of BWT, before any input is read. */
  private Function<Text, InverseBwt> inverse(@Nullable PrimaryFile recorded) {
    ArrayLayout chosen = FormatsInternals.implementation(layout(recorded));
    boolean hasSentinel = sentinel || (recorded != null && recorded.hasSentinel());
    OptionalLong terminatorValue =
        terminator == null && recorded != null
            ? recorded.terminator()
            : InputOptions.symbolValue("--terminator", terminator);
    if (!chosen.bwtHoldsTerminators() && (hasSentinel || terminatorValue.isPresent())) {
      throw new CommandException(
          "the BWT of " + chosen.name() + " holds no sentinel or terminator: leave out --layout");
    }
    Long index = primary == null && recorded != null ? Long.valueOf(recorded.index()) : primary;
    return index == null
        ? withoutIndex(terminatorValue)
        : bwt -> chosen.inverse(bwt, index, hasSentinel, terminatorValue);
  }

  private Function<Text, InverseBwt> withoutIndex(OptionalLong terminatorValue) {
    if (sentinel) {
      throw new CommandException("--sentinel needs the sentinel's row: give it with --primary");
    }
    if (terminatorValue.isEmpty()) {
      throw new CommandException(
          "%s has no .primary file beside it: give its primary index with --primary"
              .formatted(Console.sourceName(path)));
    }
    return bwt -> InverseBwt.ofCollection(bwt, terminatorValue.getAsLong());
  }

  private static Layout[] layoutsWithBwt() {
    return Stream.of(Layout.values())
        .filter(layout -> !layout.isCorpusTool() && !FormatsInternals.isGenomeTool(layout))
        .toArray(Layout[]::new);
  }

  private Layout layout(@Nullable PrimaryFile recorded) {
    if (layout != null) {
      return Choices.parse("--layout", layout, layoutsWithBwt());
    }
    return recorded == null ? Layout.PLAIN : recorded.layout();
  }

  /** A BWT may begin with any bytes, so its format is never detected from a magic number. */
  private InputOptions inputOptions(@Nullable PrimaryFile recorded) {
    InputOptions options = new InputOptions();
    options.inputs = List.of(path);
    boolean npy = path.toString().toLowerCase(Locale.ROOT).endsWith(".npy");
    options.format = format != null ? format : npy ? "npy" : "raw";
    if (symbols != null) {
      options.symbols = Choices.label(Choices.parse("--symbols", symbols, SymbolWidth.values()));
    } else if (recorded != null && !npy) {
      options.symbols = Choices.label(recorded.width());
    }
    return options;
  }

  static final class Layouts extends Choices.Candidates {
    Layouts() {
      super(layoutsWithBwt());
    }
  }

  static final class Formats extends Choices.Candidates {
    Formats() {
      super(Format.RAW, Format.TEXT, Format.NPY);
    }
  }

  static final class Symbols extends Choices.Candidates {
    Symbols() {
      super(SymbolWidth.values());
    }
  }
}
