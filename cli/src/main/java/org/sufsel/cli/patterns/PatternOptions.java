package org.sufsel.cli.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.Format;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that give patterns: first those of {@code -e}, then those of the files. */
public final class PatternOptions {
  /** What the JVM puts in an argument for bytes that it cannot decode. */
  private static final char UNDECODED = '\ufffd';

  @Option(
      names = {"-e", "--pattern"},
      order = 10,
      paramLabel = "PATTERN",
      parameterConsumer = NextArgument.class,
      description = "A pattern, read as the input's symbols are. May be repeated.")
  List<String> written = new ArrayList<>();

  @Option(
      names = "--patterns-from",
      order = 11,
      paramLabel = "FILE",
      description = "Read a pattern from each line, or each record of FASTA, FASTQ or JSON Lines.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--patterns-format",
      order = 12,
      paramLabel = "FORMAT",
      completionCandidates = InputOptions.Formats.class,
      description = "What --format is to the input, for those files.")
  @Nullable String format;

  @Option(
      names = "--patterns-field",
      order = 13,
      paramLabel = "NAME",
      description = "What --field is to the input, for those files. Default: text.")
  @Nullable String field;

  /** The command, whose {@code --skip-missing} applies to these files too. */
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** As in grep, what follows {@code -e} is a pattern even if it looks like an option. */
  @SuppressWarnings("JdkObsolete") // The stack is picocli's.
  static final class NextArgument implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new ParameterException(command.commandLine(), "-e needs a pattern after it");
      }
      option.<List<String>>getValue().add(arguments.pop());
    }
  }

  /** The files that will be read. */
  public List<Path> paths() {
    return files;
  }

  /**
   * Reads the patterns, and reserves their memory.
   *
   * @param named whether to keep their names too
   */
  public Patterns read(Resources resources, boolean named) {
    if (written.isEmpty() && files.isEmpty()) {
      throw new CommandException("no patterns given: use -e, as in -e GATTACA, or --patterns-from");
    }
    boolean skipMissing = Objects.requireNonNull(command).findOption("--skip-missing").getValue();
    Patterns patterns = new Patterns(named);
    for (String pattern : written) {
      if (pattern.isEmpty()) {
        throw new CommandException("-e has an empty pattern: for every row, use select -r :");
      }
      if (pattern.indexOf(UNDECODED) >= 0) {
        throw new CommandException(
            "-e has a byte that is not UTF-8, or U+FFFD, and an argument cannot tell them apart:"
                + " write the pattern to a file, and use --patterns-from");
      }
      patterns.addArgument(pattern.getBytes(UTF_8));
    }
    for (Path file : files) {
      boolean raw = Choices.label(Format.RAW).equalsIgnoreCase(format);
      new PatternFile(file, resources)
          .read(skipMissing ? reader().withSkipMissing() : reader(), raw, patterns);
    }
    return patterns;
  }

  /** Case is kept, since patterns are upper-cased only if the input was. */
  private CorpusReader reader() {
    CorpusReader reader = CorpusReader.create().withKeepCase();
    if (field != null) {
      reader = reader.withField(field);
    }
    if (format != null) {
      reader = reader.withFormat(Choices.parse("--patterns-format", format, Format.values()));
    }
    return reader;
  }
}
