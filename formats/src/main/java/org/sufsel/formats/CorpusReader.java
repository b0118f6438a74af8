package org.sufsel.formats;

import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import org.sufsel.Settings;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.clean.Cleaner;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.read.Listing;
import org.sufsel.formats.read.Loader;
import org.sufsel.formats.read.ReaderOptions;
import org.sufsel.formats.read.Streamer;
import org.sufsel.formats.store.SymbolKind;

/**
 * Opens files, folders and pipes as a {@link Corpus}.
 *
 * {@snippet :
 * try (Corpus genome = CorpusReader.create().open(Path.of("contigs.fa.gz"))) {
 *   Text text = genome.text();
 *   long position = Suffixes.of(text).select(Ranks.of(text.length() / 2)).position(0);
 *   String contig = genome.name(text.documentAt(position));
 * }
 * }
 *
 * <p>Unless a format is given, a magic number decides, and then the name's extension. Only standard
 * input is taken for FASTA, FASTQ or JSON Lines by its look. Anything else is plain bytes.
 *
 * <p>A reader is immutable, and may be shared between threads.
 */
public final class CorpusReader {
  final ReaderOptions options;

  private CorpusReader(ReaderOptions options) {
    this.options = options;
  }

  /** Returns a reader that detects each input's format. */
  public static CorpusReader create() {
    return new CorpusReader(new ReaderOptions(Format.readers(), Format.TEXT.reader));
  }

  /** Reads every input in this format. */
  public CorpusReader withFormat(Format format) {
    return with(copy -> copy.format = format.reader);
  }

  /** Says what counts as a symbol. By default it is a byte, or what the file's header says. */
  public CorpusReader withSymbols(SymbolType symbols) {
    return with(copy -> copy.symbols = symbols.kind());
  }

  /**
   * Names the field of a record that holds the text, by default {@code text}. Where no top-level
   * field has that name, dots make it a path, such as {@code meta.text}.
   */
  public CorpusReader withField(String field) {
    return with(copy -> copy.field = Objects.requireNonNull(field));
  }

  /**
   * Reads a record whose text is null or missing as an empty document, so that documents keep the
   * numbers of their records. {@link Corpus#description} counts them. By default it is an error.
   */
  public CorpusReader withSkipMissing() {
    return with(copy -> copy.skipMissing = true);
  }

  /**
   * Reads words, and compares them in lower case and without punctuation, as a 13-gram check does.
   * A word that is all punctuation is skipped. This stands in place of {@link #withSymbols}.
   */
  public CorpusReader withFoldedWords() {
    return with(copy -> copy.symbols = SymbolKind.FOLDED_WORDS);
  }

  /** Keeps the lower case of FASTA and FASTQ, which is otherwise raised. */
  public CorpusReader withKeepCase() {
    return with(copy -> copy.keepCase = true);
  }

  /**
   * Follows each document with its reverse complement, so that record i is documents 2i and 2i + 1,
   * with one name. IUPAC codes are complemented in either case, and other bytes are left as they
   * are. Only bytes can be read so.
   */
  public CorpusReader withBothStrands() {
    return with(copy -> copy.bothStrands = true);
  }

  /**
   * Makes each occurrence of a token, or of a byte in a plain file, the end of a document.
   *
   * @throws IllegalArgumentException if it is no unsigned 32-bit number
   */
  public CorpusReader withSeparator(long token) {
    if (token < 0 || token > SymbolWidth.U32.maxSymbol()) {
      throw new IllegalArgumentException(
          "the separator " + token + " is no token: give a number from 0 to 4294967295");
    }
    return with(copy -> copy.separator = OptionalLong.of(token));
  }

  /**
   * Takes from a folder only the files whose name, or path within it, matches one of these globs.
   * With none, it takes all. With some, one of the inputs must be a folder.
   *
   * @throws IllegalArgumentException if a glob is malformed
   */
  public CorpusReader withInclude(String... globs) {
    for (String glob : globs) {
      try {
        var _ = FileSystems.getDefault().getPathMatcher("glob:" + glob);
      } catch (PatternSyntaxException e) {
        throw new IllegalArgumentException(
            "'%s' is no glob: %s: write one such as '*.jsonl.gz'"
                .formatted(glob, e.getDescription()),
            e);
      }
    }
    return with(copy -> copy.includes = List.of(globs));
  }

  /**
   * Leaves these files out of any folder, under whatever name it has them, such as an array that is
   * kept beside its text. A file that is an input by itself is still read.
   */
  public CorpusReader withExclude(List<Path> files) {
    return with(copy -> copy.excluded = List.copyOf(files));
  }

  /** Runs all documents together as one plain text, with nothing between them. */
  public CorpusReader withJoin() {
    return with(copy -> copy.join = true);
  }

  /**
   * Works within these settings. The decoded text goes to their folder, and their cap is on what
   * decompression and dictionaries hold. Their monitor also gets the progress of the corpus's later
   * calls.
   */
  public CorpusReader withSettings(Settings settings) {
    return with(copy -> copy.settings = Objects.requireNonNull(settings));
  }

  /** Gives the stream that the path {@code -} stands for. It is read to its end, and not closed. */
  public CorpusReader withStandardInput(InputStream stream) {
    return with(copy -> copy.standardInput = Objects.requireNonNull(stream));
  }

  /**
   * Returns the files that {@link #open(List)} would read, without decoding any, so that an output
   * can be kept off them.
   *
   * @throws InputException if an input is missing, or a folder has no file to read
   */
  public List<Path> list(List<Path> inputs) throws InputException {
    try {
      return Listing.of(inputs, options).files();
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /** Opens inputs, as {@link #open(List)} does. */
  public Corpus open(Path... inputs) throws InputException {
    return open(List.of(inputs));
  }

  /**
   * Opens files, pipes, folders and {@code -}, and takes their documents in order. A folder gives
   * its files at any depth, in byte order of path. One plain file alone is not a collection.
   *
   * <p>A single file of uncompressed symbols is mapped in place, without reading its symbols unless
   * they are signed. Anything else is decoded once into scratch files, in linear time and in 2 MiB
   * besides a decompressor's window. Words, lines and numbers also have their distinct values
   * sorted, in tables of under 110 bytes for each, which spill to disk beyond the memory cap.
   *
   * @throws InputException if an input is unreadable or malformed, or the disk is too small
   * @throws org.sufsel.InsufficientMemoryException if a zstd or xz window is over the cap
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   * @throws IllegalArgumentException if there is no input
   */
  public Corpus open(List<Path> inputs) throws InputException {
    try {
      return new Corpus(Loader.load(some(inputs), options));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Lists inputs that are to be streamed past an open query, without reading them yet. The query's
   * symbols must be those that this reader gives, or wider tokens.
   *
   * @throws InputException if an input is missing, or a folder has no file to read
   */
  public CorpusStream stream(List<Path> inputs, Corpus query) throws InputException {
    try {
      return new CorpusStream(new Streamer(some(inputs), options, query.loaded().contents()));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Lists inputs of which cleaned copies are to be written in {@code folder}. Call it before their
   * spans are found, so that it notices if they change in between.
   *
   * @throws InputException if an input is missing, or is a pipe
   * @throws IllegalArgumentException if this reader joins documents, or adds a strand
   */
  public CorpusWriter writer(List<Path> inputs, Path folder) throws InputException {
    try {
      return new CorpusWriter(
          new Cleaner(some(inputs), options, folder), CorpusWriter.Mode.REMOVE, 1, List.of());
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private static List<Path> some(List<Path> inputs) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("there is no input: name a file, a folder or -");
    }
    return List.copyOf(inputs);
  }

  CorpusReader with(Consumer<ReaderOptions> change) {
    ReaderOptions copy = options.copy();
    change.accept(copy);
    return new CorpusReader(copy);
  }
}
