package org.sufsel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.sufsel.Text;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.OutputFile;
import org.sufsel.formats.layout.RawText;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.LoadedCorpus;
import org.sufsel.formats.store.PackedFormat;
import org.sufsel.formats.words.SymbolCodec;

/**
 * An opened input: its text, where each document came from, and what the symbols stand for. All of
 * it is off the heap until the corpus is closed. It may be shared between threads.
 *
 * <p>Names and spellings are returned as the input had them: escape them before printing. Looking
 * one up takes at most a binary search.
 */
public final class Corpus implements AutoCloseable {

  private final LoadedCorpus loaded;
  private final Contents contents;
  private final Text text;

  Corpus(LoadedCorpus loaded) {
    this.loaded = loaded;
    this.contents = loaded.contents();
    this.text = loaded.text();
  }

  /** Returns the text, which is valid until this corpus is closed. */
  public Text text() {
    return text;
  }

  /**
   * Returns a document's own name, or else FILE:LINE. A document of tokens has its number in the
   * file, from 1, for a line. A plain text is document 0.
   */
  public String name(long document) {
    return contents.origins().name(Objects.checkIndex(document, text.documentCount()));
  }

  /** Returns the file that a document came from, before any packing. */
  public String file(long document) {
    return contents.origins().file(Objects.checkIndex(document, text.documentCount()));
  }

  /** Returns the files that were read, which no output should replace. */
  public List<Path> inputFiles() {
    return loaded.inputFiles();
  }

  /** Returns what counts as a symbol. */
  public SymbolType symbolType() {
    return SymbolType.of(contents.kind());
  }

  /**
   * Returns whether the symbols are tokens, which are written as numbers even if they have 8 bits.
   */
  public boolean hasTokens() {
    return contents.alphabet() == Alphabet.TOKENS;
  }

  /** Returns whether ASCII letters were raised to upper case, as FASTA and FASTQ are by default. */
  public boolean isUpperCased() {
    return contents.alphabet() == Alphabet.UPPER_CASE_BYTES;
  }

  /**
   * Returns whether each odd document is the reverse complement of the one before it, as {@link
   * CorpusReader#withBothStrands} makes them and a packed file keeps them. The offsets {@code [a,
   * b)} of such a document of length n are {@code [n - b, n - a)} of its record.
   */
  public boolean hasBothStrands() {
    return contents.origins().bothStrands();
  }

  /**
   * Returns one printable line on how the input was read, such as "read a.fa.gz as FASTA in upper
   * case (gzip): 2 documents, 1,200 bytes". There is none for a single file of plain bytes.
   */
  public Optional<String> description() {
    return Optional.ofNullable(loaded.description());
  }

  /**
   * Returns how the symbol at a position is written: a character, word or line as itself, a token
   * in decimal, a byte as its Latin-1 character, and a terminator as {@code $}. Equal numbers are
   * all spelt as the first of them was.
   */
  public String spelling(long position) {
    return spell(text.symbol(position));
  }

  /**
   * Returns the {@link #spelling} of a symbol that occurs in the text, such as one of {@link
   * org.sufsel.NextSymbols}.
   */
  public String spell(long symbol) {
    return symbol == Text.TERMINATOR ? "$" : SymbolCodec.of(contents, symbol);
  }

  /** Reads a pattern as {@link #pattern(byte[])} reads its UTF-8. */
  public Text pattern(String pattern) {
    return pattern(pattern.getBytes(UTF_8));
  }

  /**
   * Returns a pattern for {@link org.sufsel.Suffixes#find}, with its symbols read as the text's
   * were: it is raised to upper case if the text was. It takes 4 bytes for each symbol, and needs
   * no closing.
   *
   * <p>Tokens are decimal, with spaces or commas between them. A word, line or number costs a
   * binary search. One that the text lacks gets a symbol that the text lacks too, and that orders
   * among the others just as it would.
   *
   * @throws IllegalArgumentException if the pattern is not made of such symbols
   */
  public Text pattern(byte[] pattern) {
    try {
      return Text.of(SymbolCodec.parse(contents, pattern));
    } catch (BadInput e) {
      SettingException failure = new SettingException("the pattern: %s", e.explanation());
      failure.initCause(e);
      throw failure;
    }
  }

  /**
   * Writes the whole corpus as a packed file, which opens without decoding. This takes linear time
   * and constant memory. The file appears under its name only when it is complete.
   *
   * @throws IOException if it cannot be written, or is one of the inputs
   */
  public void pack(Path output) throws IOException {
    try (OutputFile file = new OutputFile(output, inputFiles())) {
      PackedFormat.write(checked().contents(), file, loaded.monitor());
      file.commit();
    }
  }

  /**
   * Writes the bare symbols to {@code output}, and a TSV table of the documents to its name plus
   * {@code .tsv}, with the costs and guarantees of {@link #pack}.
   *
   * <p>In a collection each document is followed by {@code $}, or among tokens by all ones. If the
   * text uses that value, the smallest unused one is taken, and the monitor gets a notice. The
   * table records it.
   *
   * @throws IllegalArgumentException if the text uses every value, or its symbols are words, lines
   *     or numbers
   * @throws IOException if a file cannot be written, or is one of the inputs
   */
  public void packRaw(Path output) throws IOException {
    RawText.write(checked(), output, OptionalLong.empty());
  }

  /**
   * As {@link #packRaw(Path)}, with this value after each document of a collection.
   *
   * @throws IllegalArgumentException also if the value is no symbol, or the text uses it
   */
  public void packRaw(Path output, long terminator) throws IOException {
    RawText.write(checked(), output, OptionalLong.of(terminator));
  }

  /**
   * Writes a corpus tool's data file, with the costs and guarantees of {@link #pack}. {@link
   * ArrayFiles} builds the tool's table from it.
   *
   * <p>The offsets of dedup go to the name plus {@code .size}. Those of infini-gram go to {@code
   * offset.N} beside {@code tokenized.N}, or else to the name plus {@code .offset}. Tokengrams has
   * none, and gets bytes as 16-bit tokens. Its documents end in the separator that the corpus was
   * read with, or else in all ones.
   *
   * @throws IllegalArgumentException if the layout is not a corpus tool's, or cannot hold the text
   * @throws IOException if a file cannot be written, or is one of the inputs
   */
  public void packFor(Layout tool, Path output) throws IOException {
    tool.implementation.pack(checked(), output, OptionalLong.empty());
  }

  /**
   * As {@link #packFor(Layout, Path)}, with this token after each document. It is an ordinary token
   * to the tool, so the text may use it too.
   *
   * @throws IllegalArgumentException also if the tool has its own separator, as all but {@link
   *     Layout#TOKENGRAMS} do
   */
  public void packFor(Layout tool, Path output, long terminator) throws IOException {
    tool.implementation.pack(checked(), output, OptionalLong.of(terminator));
  }

  /** The corpus, once any symbols that opening a packed file left unread are found undamaged. */
  LoadedCorpus checked() throws InputException {
    try {
      contents.symbolCheck().run();
      return loaded;
    } catch (BadInput e) {
      List<Path> files = inputFiles();
      throw new InputException(
          e.in(files.isEmpty() ? "standard input" : files.getFirst().toString()));
    }
  }

  LoadedCorpus loaded() {
    return loaded;
  }

  /** Unmaps the text and frees its scratch files. Rows that were selected stay valid. */
  @Override
  public void close() {
    if (loaded.arena().scope().isAlive()) {
      loaded.arena().close();
    }
  }
}
