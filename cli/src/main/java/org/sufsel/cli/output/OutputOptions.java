package org.sufsel.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.io.AtomicFile;
import picocli.CommandLine.Option;

/** The option that says where data goes. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      order = 60,
      paramLabel = "FILE",
      description = "Write to this file, which appears only when complete.")
  Path path = Path.of("-");

  /** The file that was named, unless it is standard output. */
  public Optional<Path> file() {
    return isStandardOutput(path) ? Optional.empty() : Optional.of(path);
  }

  /**
   * Returns the format {@code named} by {@code --output-format}. If that is null, returns the one
   * that matches the file's extension, or else the first.
   */
  public <E extends Enum<E>> E format(@Nullable String named, E[] formats) {
    if (named != null) {
      return Choices.parse("--output-format", named, formats);
    }
    String name = path.toString().toLowerCase(Locale.ROOT);
    for (E format : formats) {
      if (name.endsWith("." + Choices.label(format))) {
        return format;
      }
    }
    return formats[0];
  }

  /** Opens the output, unless it is among the files that the command reads. */
  @SafeVarargs
  public final Output open(Resources resources, List<Path>... inputs) {
    return open(path, resources, inputs);
  }

  /** Opens {@code path} as an output, unless it is among the {@code inputs}. */
  @SafeVarargs
  public static Output open(Path path, Resources resources, List<Path>... inputs) {
    if (isStandardOutput(path)) {
      return Output.standard(resources.console());
    }
    try {
      for (List<Path> group : inputs) {
        refuseToOverwrite(path, group);
      }
      return Output.open(path);
    } catch (IOException e) {
      throw Output.failure(path.toString(), e);
    }
  }

  /**
   * For a command that has {@code --html}: refuses a {@code page} at this output's path, and warns
   * if this output, which gets the {@code data}, was probably meant to be the page.
   */
  public void checkBeside(@Nullable Path page, String data, Console console) {
    if (page != null && writesTo(page)) {
      throw new CommandException(
          "--html %s is where the %s goes too: give each its own file, with --html and -o"
              .formatted(page, data));
    }
    if (page == null && path.toString().toLowerCase(Locale.ROOT).endsWith(".html")) {
      console.announce(
          "warning: %s gets the %s, which is not HTML: use --html for the page"
              .formatted(path, data));
    }
  }

  private boolean writesTo(Path other) {
    return path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** Refuses, before any work is done, a file that the library could not or must not write. */
  public static void check(Path path, List<Path> inputs) {
    try {
      refuseToOverwrite(path, inputs);
      // Opening a named pipe would wait for its reader, and closing it would end the stream.
      if (!AtomicFile.isDevice(path) || Files.isDirectory(path)) {
        new AtomicFile(path).close();
      }
    } catch (IOException e) {
      throw Output.failure(path.toString(), e);
    }
  }

  private static boolean isStandardOutput(Path path) {
    return Console.isStandardStream(path) || path.equals(Path.of("/dev/stdout"));
  }

  private static void refuseToOverwrite(Path path, List<Path> inputs) {
    Iterable<Path> files =
        () ->
            inputs.stream()
                .map(input -> Console.isStandardStream(input) ? Path.of("/dev/stdin") : input)
                .iterator();
    try {
      AtomicFile.refuseToReplace(path, files);
    } catch (IOException e) {
      throw CommandException.explainedBy(e);
    }
  }
}
