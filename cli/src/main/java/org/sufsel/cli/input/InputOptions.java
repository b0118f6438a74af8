package org.sufsel.cli.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.SymbolWidth;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.process.VectorModule;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that describe the text, and the one place where it is opened. */
public final class InputOptions {
  @Parameters(paramLabel = "INPUT", description = "The text: a file, or - for standard input.")
  Path path = Path.of("-");

  @Option(
      names = "--format",
      order = 20,
      paramLabel = "FORMAT",
      description = "How to read the input: raw, its bytes exactly as they are.")
  String format = "raw";

  @Option(
      names = "--symbols",
      order = 21,
      paramLabel = "KIND",
      description = "What one symbol is: u8 (the default), or little-endian u16 or u32.")
  String symbols = "u8";

  @Option(
      names = "--sentinel",
      order = 30,
      description = "Append an endmarker that is smaller than every symbol. It adds one row.")
  boolean sentinel;

  @Option(
      names = "--terminator",
      order = 31,
      paramLabel = "VALUE",
      description =
          "Write the endmarker as this number or character. Default: $, or among tokens all ones.")
  @Nullable String terminator;

  private enum Format {
    RAW
  }

  /** The files that will be read. */
  public List<Path> paths() {
    return List.of(path);
  }

  /** Checks the options, then opens the text. */
  public Input open(Resources resources) {
    SymbolWidth width = Choices.parse("--symbols", symbols, SymbolWidth.values());
    Terminator endmarker = Terminator.parse(terminator, width);
    Source source =
        switch (Choices.parse("--format", format, Format.values())) {
          case RAW -> RawSource.open(path, width, resources);
        };
    VectorModule.loadFor(source.text().length() * width.bytes());
    return new Input(source, sentinel, endmarker);
  }
}
