package org.sufsel.cli.input;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sufsel.Settings;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.process.VectorModule;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.CorpusReader;
import org.sufsel.formats.CorpusStream;
import org.sufsel.formats.CorpusWriter;
import org.sufsel.formats.Format;
import org.sufsel.formats.InputException;
import org.sufsel.formats.SymbolType;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The options that describe the text, and the one place where it is opened. Its paths are not
 * serialized.
 */
public final class InputOptions implements Serializable {
  private static final long serialVersionUID = 1;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Files, folders, or - for standard input. They may be compressed.")
  transient List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--format",
      order = 20,
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description =
          "One of ${COMPLETION-CANDIDATES}; raw is never decompressed."
              + " Default: by magic number, then by extension, or else text.")
  @Nullable String format;

  @Option(
      names = "--symbols",
      order = 21,
      paramLabel = "KIND",
      completionCandidates = Symbols.class,
      description =
          "What one symbol is: u8, little-endian u16 or u32, or in UTF-8 chars, words, lines or"
              + " numbers. Default: what the file's header says, or else u8.")
  @Nullable String symbols;

  @Option(
      names = "--field",
      order = 22,
      paramLabel = "NAME",
      description =
          "The field of JSON Lines or column of Parquet that holds the text, or a dotted path to"
              + " it. Default: text.")
  @Nullable String field;

  @Option(
      names = "--skip-missing",
      order = 22,
      description = "Read a record whose text is null or missing as an empty document.")
  boolean skipMissing;

  @Option(
      names = "--keep-case",
      order = 23,
      description = "Do not raise FASTA and FASTQ to upper case.")
  boolean keepCase;

  @Option(
      names = "--both-strands",
      order = 23,
      description = "Follow each document with its reverse complement, under the same name.")
  boolean bothStrands;

  @Option(
      names = "--separator",
      order = 24,
      paramLabel = "TOKEN",
      description = "End a document at each occurrence of this token or byte.")
  @Nullable String separator;

  @Option(
      names = "--include",
      order = 25,
      paramLabel = "GLOB",
      description = "Take only these files from a folder. May be repeated.")
  transient List<String> includes = new ArrayList<>();

  @Option(
      names = "--join",
      order = 26,
      description = "Run all documents together as one plain text.")
  boolean join;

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
          "Write the endmarker, or a document's end, as this number or character."
              + " Default: $, or among tokens all ones.")
  @Nullable String terminator;

  private boolean folded;
  private boolean prefersOwnCase;
  private transient List<Path> excluded = List.of();

  /** Leaves the command's arrays out of the folders that are read. */
  public void exclude(List<Path> arrays) {
    excluded = arrays;
  }

  /** The files that will be read, those in folders included, and any {@code -}. */
  public List<Path> paths() {
    try {
      List<Path> paths = new ArrayList<>(inputs);
      paths.addAll(reader().list(inputs));
      return paths;
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Whether a file lies in a folder that is read with no {@code --include}. */
  public boolean takesAllAround(Path file) throws IOException {
    for (Path input : inputs) {
      if (includes.isEmpty()
          && Files.isDirectory(input)
          && file.toRealPath().startsWith(input.toRealPath())) {
        return true;
      }
    }
    return false;
  }

  public boolean hasSentinel() {
    return sentinel;
  }

  public boolean hasBothStrands() {
    return bothStrands;
  }

  public boolean isJoined() {
    return join;
  }

  /** The input, if it is one file. */
  public Optional<Path> onlyFile() {
    Path first = inputs.getFirst();
    return inputs.size() == 1 && !Console.isStandardStream(first) && Files.isRegularFile(first)
        ? Optional.of(first)
        : Optional.empty();
  }

  /** Keeps the case of FASTA and FASTQ, but still accepts a file that was packed without it. */
  public void preferOwnCase() {
    prefersOwnCase = true;
  }

  /** Defaults {@code --format} to raw, and in that case {@code --symbols} to {@code type}. */
  public void defaultToRaw(SymbolType type) {
    if (format == null) {
      format = Choices.label(Format.RAW);
      symbols = symbols == null ? Choices.label(type) : symbols;
    }
  }

  /** Compares words in lower case and without punctuation. */
  public void foldWords() {
    if (symbols == null
        || Choices.parse("--symbols", symbols, SymbolType.values()) != SymbolType.WORDS) {
      throw new CommandException("--fold compares words: add --symbols words");
    }
    folded = true;
  }

  /** Describes another input with the same symbols, but with a format and a field of its own. */
  public InputOptions forQuery(Path file, @Nullable String format, @Nullable String field) {
    InputOptions query = new InputOptions();
    query.inputs = List.of(file);
    query.format = format;
    query.field = field;
    query.symbols = symbols;
    query.folded = folded;
    query.keepCase = keepCase;
    query.separator = separator;
    query.skipMissing = skipMissing;
    return query;
  }

  /** Prepares to stream the text past a query, within {@code settings}. */
  public CorpusStream stream(Input query, Settings settings, Resources resources) {
    try {
      long bytes = 0;
      for (Path input : inputs) {
        bytes += Files.isRegularFile(input) ? input.toFile().length() : Integer.MAX_VALUE;
      }
      VectorModule.loadFor(bytes);
      return withResources(resources, reader()).withSettings(settings).stream(
          inputs, query.corpus());
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Prepares to write cleaned copies of the files in {@code folder}. */
  public CorpusWriter writer(Path folder, Resources resources) {
    try {
      return reader().withSettings(resources.settings()).writer(inputs, folder);
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Checks the options, then opens the text and says how it was read. */
  public Input open(Resources resources) {
    OptionalLong chosenTerminator = symbolValue("--terminator", terminator);
    try {
      Corpus corpus = withResources(resources, reader()).open(inputs);
      try {
        if (keepCase && corpus.isUpperCased()) {
          throw new CommandException(
              "the input was raised to upper case when it was packed:"
                  + " leave out --keep-case, or pack the original again with it");
        }
        Input input = new Input(corpus, sentinel, chosenTerminator);
        corpus.description().ifPresent(resources.console()::announce);
        resources.shrinkHeap();
        VectorModule.loadFor(corpus.text().length() * corpus.text().width().bytes());
        return input;
      } catch (RuntimeException e) {
        corpus.close();
        throw e;
      }
    } catch (InputException | IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  private CorpusReader reader() {
    return decoding().withInclude(includes.toArray(new String[0])).withExclude(excluded);
  }

  /** The globs that choose among a folder's files. */
  public List<String> includes() {
    return includes;
  }

  /** A reader for files that have been chosen already. */
  public CorpusReader decoding() {
    CorpusReader reader = CorpusReader.create();
    if (keepCase || prefersOwnCase) {
      reader = reader.withKeepCase();
    }
    if (bothStrands) {
      reader = reader.withBothStrands();
    }
    if (skipMissing) {
      reader = reader.withSkipMissing();
    }
    if (join) {
      reader = reader.withJoin();
    }
    if (format != null) {
      reader = reader.withFormat(Choices.parse("--format", format, Format.values()));
    }
    if (symbols != null) {
      reader = reader.withSymbols(Choices.parse("--symbols", symbols, SymbolType.values()));
    }
    if (folded) {
      reader = reader.withFoldedWords();
    }
    if (field != null) {
      reader = reader.withField(field);
    }
    OptionalLong token = symbolValue("--separator", separator);
    return token.isPresent() ? reader.withSeparator(token.getAsLong()) : reader;
  }

  private CorpusReader withResources(Resources resources, CorpusReader reader) {
    CorpusReader limited = reader.withSettings(resources.settings());
    return inputs.stream().anyMatch(Console::isStandardStream)
        ? limited.withStandardInput(resources.console().takeInput())
        : limited;
  }

  /** Reads a decimal or {@code 0x} number, or one ASCII character that is no digit. */
  static OptionalLong symbolValue(String option, @Nullable String text) {
    if (text == null) {
      return OptionalLong.empty();
    } else if (text.matches("[0-9]{1,18}")) {
      return OptionalLong.of(Long.parseLong(text));
    } else if (text.matches("0[xX]\\p{XDigit}{1,15}")) {
      return OptionalLong.of(Long.parseLong(text.substring(2), 16));
    } else if (text.matches("\\p{ASCII}")) {
      return OptionalLong.of(text.charAt(0));
    }
    throw new CommandException(
        "%s '%s' is not a symbol: give a number from 0 up, or one ASCII character"
            .formatted(option, text));
  }

  public static final class Formats extends Choices.Candidates {
    Formats() {
      super(Format.values());
    }
  }

  static final class Symbols extends Choices.Candidates {
    Symbols() {
      super(SymbolType.values());
    }
  }
}
