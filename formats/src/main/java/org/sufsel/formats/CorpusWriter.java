package org.sufsel.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.sufsel.Text;
import org.sufsel.formats.clean.Cleaner;
import org.sufsel.formats.io.BadInput;

/**
 * Writes a corpus without its duplicated spans. Each input file appears in the output folder under
 * its name, or its path below an input folder, in its own format and compression. Everything but
 * the text is kept as it was. {@link Cuts} says which bytes a span takes.
 *
 * {@snippet :
 * List<Path> shards = List.of(Path.of("shards"));
 * CorpusWriter writer = CorpusReader.create().writer(shards, Path.of("clean"));
 * try (Corpus corpus = CorpusReader.create().open(shards)) {
 *   Text text = corpus.text();
 *   writer.write(
 *       sink -> Duplicates.of(text, 100).stream(span -> sink.add(text, span.start(), span.end())));
 * }
 * }
 *
 * <p>A writer is immutable. It holds no text, so a corpus of any size takes constant memory, and
 * scratch files of 40 bytes for each span and 32 for each document of a file.
 */
public final class CorpusWriter {
  private final Cleaner cleaner;
  private final Mode mode;
  private final long dropUnder;
  private final List<Path> alsoRead;

  /** What is done with a span. */
  public enum Mode {
    /** It is cut out of the text. */
    REMOVE,
    /**
     * The text stays, and the field or column {@code duplicate_spans} lists the bytes that {@link
     * #REMOVE} would cut. Only a format with fields can have it.
     */
    ANNOTATE
  }

  /** Finds the spans of a corpus. */
  @FunctionalInterface
  public interface Spans {
    /** Gives all spans to the sink, in order. */
    void find(SpanSink sink) throws IOException;
  }

  /** Takes spans in order. None may be empty or overlap another. */
  @FunctionalInterface
  public interface SpanSink {
    /** Takes a span as offsets in a document, which count the symbols of the writer's reader. */
    void add(long document, long start, long end);

    /** Takes a span as positions in the corpus's text. */
    default void add(Text text, long start, long end) {
      long document = text.documentAt(start);
      long first = text.documentStart(document);
      add(document, start - first, end - first);
    }
  }

  CorpusWriter(Cleaner cleaner, Mode mode, long dropUnder, List<Path> alsoRead) {
    this.cleaner = cleaner;
    this.mode = mode;
    this.dropUnder = dropUnder;
    this.alsoRead = alsoRead;
  }

  /** Says what is done with the spans, by default {@link Mode#REMOVE}. */
  public CorpusWriter withMode(Mode mode) {
    return new CorpusWriter(cleaner, Objects.requireNonNull(mode), dropUnder, alsoRead);
  }

  /**
   * Leaves out a document that lost something and has fewer than this many symbols left, by default
   * 1. A file whose documents are all left out is still written. Annotating loses nothing.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public CorpusWriter withDropUnder(long symbols) {
    if (symbols < 0) {
      throw new IllegalArgumentException("the symbols to keep cannot be negative: " + symbols);
    }
    return new CorpusWriter(cleaner, mode, symbols, alsoRead);
  }

  /** Refuses to replace these files, such as a test set, as it refuses to replace an input. */
  public CorpusWriter withProtected(List<Path> files) {
    return new CorpusWriter(cleaner, mode, dropUnder, List.copyOf(files));
  }

  /**
   * Returns the files that {@link #write} would write, having read only the inputs' headers.
   *
   * @throws InputException if an input's format cannot be written in this mode
   * @throws IOException if an output would replace an input or another output, or the folder is
   *     within an input or cannot be written
   */
  public List<Path> outputs() throws IOException {
    try {
      return cleaner.check(mode == Mode.ANNOTATE, alsoRead);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Makes the checks of {@link #outputs}, finds the spans, and writes every file. Each appears
   * under its name only when it is complete.
   *
   * @return the number of documents that were left out
   * @throws InputException also if an input has changed since this writer was made
   * @throws IllegalArgumentException if a span is out of order, or outside its document
   */
  public long write(Spans spans) throws IOException {
    boolean annotate = mode == Mode.ANNOTATE;
    try {
      cleaner.check(annotate, alsoRead);
      return cleaner.write(table -> spans.find(table::add), annotate, annotate ? 0 : dropUnder);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }
}
