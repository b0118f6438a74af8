package org.sufsel.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.OptionalLong;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Suffixes;
import org.sufsel.Text;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.ArrayFiles;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.store.Contents;

/** The open text, as the options describe it. Close it before an output is committed. */
public final class Input implements AutoCloseable {
  /**
   * The heap for a byte of text that is quoted as a string: up to 4 characters of 2 bytes once
   * escaped, in the several copies that build a line.
   */
  private static final int QUOTING_BYTES = 48;

  private final Corpus corpus;
  private final Contents contents;

  private final boolean sentinel;
  private final OptionalLong chosenTerminator;
  private final long terminator;
  private final TruncationCheck truncationCheck;

  /** Takes ownership of the corpus. If this throws, the caller must close it. */
  public Input(Corpus corpus, boolean sentinel, OptionalLong chosenTerminator) {
    if (sentinel && corpus.text().isCollection()) {
      throw new CommandException(
          "the input is a collection, whose documents each end in a terminator already:"
              + " leave out --sentinel, or make one plain text with --join");
    }
    this.corpus = corpus;
    this.contents = FormatsInternals.contents(corpus);

    this.sentinel = sentinel;
    this.chosenTerminator = chosenTerminator;
    this.terminator = FormatsInternals.shownTerminator(corpus, chosenTerminator);
    this.truncationCheck = new TruncationCheck(corpus.inputFiles());
  }

  /** The text with its documents' names, and what its symbols stand for. */
  public Corpus corpus() {
    return corpus;
  }

  public Text text() {
    return corpus.text();
  }

  /** The text's suffixes, with the sentinel if one was asked for. */
  public Suffixes suffixes(Resources resources) {
    Suffixes suffixes = resources.limit(Suffixes.of(text()));
    return sentinel ? suffixes.withSentinel() : suffixes;
  }

  /** Returns {@code files} with the sentinel and the terminator that were asked for. */
  public ArrayFiles describe(ArrayFiles files) {
    ArrayFiles described = sentinel ? files.withSentinel() : files;
    return chosenTerminator.isPresent()
        ? described.withTerminator(chosenTerminator.getAsLong())
        : described;
  }

  /** The number of positions, the sentinel's included. */
  public long positions() {
    return text().length() + (sentinel ? 1 : 0);
  }

  /** The value to print for {@code symbol}, which may be {@link Text#TERMINATOR}. */
  public long printed(long symbol) {
    return symbol == Text.TERMINATOR ? terminator : symbol;
  }

  /** The symbol at one of the {@link #positions}, or {@link Text#TERMINATOR}. */
  public long symbol(long position) {
    Text text = text();
    return position == text.length() ? Text.TERMINATOR : text.symbol(position);
  }

  /** The cyclically preceding position, which holds the BWT symbol of this one's row. */
  public long before(long position) {
    return (position == 0 ? positions() : position) - 1;
  }

  /** The document that holds one of the {@link #positions}. */
  public long documentAt(long position) {
    return text().isCollection() ? text().documentAt(position) : 0;
  }

  /** Whether the input is FASTA or FASTQ. */
  public boolean isSequence() {
    return contents.alphabet().isSequence();
  }

  /** Whether a document is the reverse complement of a record. */
  public boolean isReverse(long document) {
    return corpus.hasBothStrands() && document % 2 == 1;
  }

  /** Whether symbols are tokens, which are written as numbers even if they have 8 bits. */
  public boolean hasTokens() {
    return corpus.hasTokens();
  }

  /** Whether symbols are characters, words, lines or numbers, and so are written as text. */
  public boolean hasTextSymbols() {
    return switch (corpus.symbolType()) {
      case U8, U16, U32 -> false;
      case CHARS, WORDS, LINES, NUMBERS -> true;
    };
  }

  /** The text of the symbol at {@code position}, if {@link #hasTextSymbols}. */
  public String spelling(long position, long terminatorValue) {
    return symbol(position) == Text.TERMINATOR
        ? Character.toString((int) terminatorValue)
        : corpus.spelling(position);
  }

  /** The UTF-8 of {@link #spelling}. A word or line is not copied, as it may be huge. */
  public MemorySegment spelt(long position, long terminatorValue) {
    long symbol = symbol(position);
    return symbol != Text.TERMINATOR && contents.alphabet().hasDictionary()
        ? contents.dictionary().slice(symbol / 2)
        : MemorySegment.ofArray(spelling(position, terminatorValue).getBytes(UTF_8));
  }

  /** The UTF-8 of a document's name, which is not copied either. */
  public MemorySegment name(long document) {
    return contents.origins().nameBytes(document);
  }

  /** About how many bytes the symbols {@code [from, to)} take when written out. */
  public long writtenSize(long from, long to) {
    long size = 0;
    for (long at = from; at < to; at++) {
      size += hasTextSymbols() ? spelt(at, terminator).byteSize() + 1 : text().width().bytes();
    }
    return size;
  }

  /** The refusal for when the heap ran out while up to {@code bytes} bytes were being quoted. */
  public static InsufficientMemoryException tooLongToQuote(long bytes) {
    return new InsufficientMemoryException(
        "quoting " + bytes + " bytes of the input",
        Math.max(bytes * QUOTING_BYTES, 2 * Runtime.getRuntime().maxMemory()));
  }

  /** The number of files that the documents came from. */
  public long fileCount() {
    return contents.origins().files().size();
  }

  /** The string that is printed between two symbols. */
  public String separator() {
    return switch (corpus.symbolType()) {
      case U8, U16, U32 -> hasTokens() ? " " : "";
      case CHARS -> "";
      case WORDS, NUMBERS -> " ";
      case LINES -> "\n";
    };
  }

  /** The value of {@code --terminator}. */
  public OptionalLong chosenTerminator() {
    return chosenTerminator;
  }

  /** The value that shows a terminator or the sentinel. The text may use it too. */
  public long terminator() {
    return terminator;
  }

  /** The terminator's value in a stored file, which no symbol may have. This scans the text. */
  public long storedTerminator() {
    try {
      return sentinel || text().isCollection()
          ? FormatsInternals.storedTerminator(corpus, chosenTerminator)
          : terminator;
    } catch (IllegalArgumentException e) {
      throw CommandException.explainedBy(e);
    }
  }

  /** Unmaps the text, and fails if its file was truncated while in use. */
  @Override
  public void close() {
    corpus.close();
    truncationCheck.check();
  }
}
