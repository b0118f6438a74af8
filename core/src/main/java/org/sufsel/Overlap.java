package org.sufsel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.function.Consumer;
import org.sufsel.dedup.CorpusBuffer;
import org.sufsel.dedup.OverlapSearch;

/**
 * Finds what a query, such as a test set, shares with a corpus, exactly. Windows and spans are
 * those of {@link Duplicates}, and a window is chosen if the other side has it anywhere.
 *
 * {@snippet :
 * DocumentStream corpus = DocumentStream.of(Text.of("the cat sat"));
 * Overlap.of(Text.of("a cat"), 4).querySpans(corpus, System.out::println); // [1, 5), from 3
 * }
 *
 * <p>The corpus must have symbols of the query's width. It is streamed, and never kept. The query's
 * index takes about 200/L bytes for each symbol, and may have 5/8 of the cap. If it needs more, the
 * corpus is read several times. Interrupting the calling thread ends a search with a {@link
 * java.util.concurrent.CancellationException}.
 *
 * <p>It is immutable, and each {@code with} method returns a changed copy.
 */
public final class Overlap {
  /**
   * The offsets {@code [start, end)} in a document of one side, and the first place on the other
   * side that has their first window. A plain text is document 0.
   *
   * @param corpusName the name of whichever of the two documents is the corpus's
   */
  public record Match(
      long document,
      long start,
      long end,
      long sourceDocument,
      long sourceOffset,
      String corpusName) {
    /** Returns the number of symbols. */
    public long length() {
      return end - start;
    }
  }

  /** Carries the corpus's own failure through the engine. */
  private static final class FeedFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    FeedFailure(IOException cause) {
      super(cause);
    }
  }

  private final Text query;
  private final int length;
  private final Settings settings;

  private Overlap(Text query, int length, Settings settings) {
    this.query = Objects.requireNonNull(query);
    this.length = length;
    this.settings = Objects.requireNonNull(settings);
  }

  /**
   * Returns a search for the query's windows of {@code length} symbols.
   *
   * @throws IllegalArgumentException unless the length is positive
   */
  public static Overlap of(Text query, int length) {
    return new Overlap(query, Duplicates.checkedLength(length), Settings.defaults());
  }

  /** Uses these threads, memory, scratch folder and monitor. */
  public Overlap withSettings(Settings settings) {
    return new Overlap(query, length, settings);
  }

  /**
   * Passes the query's spans to {@code spans} in order, on the calling thread. It holds 8 more
   * bytes for each symbol of the query, in a scratch file if the cap has no room.
   *
   * @throws IOException if the corpus throws it
   * @throws IllegalStateException if the corpus leaves a document open, or its length changes
   */
  public void querySpans(DocumentStream corpus, Consumer<? super Match> spans) throws IOException {
    run(corpus, spans, true);
  }

  /**
   * Passes the corpus's spans to {@code spans} in order, on the calling thread. They come during
   * the last pass, a few megabytes after the end of their document.
   *
   * @throws IOException if the corpus throws it
   * @throws IllegalStateException if the corpus leaves a document open, or its length changes
   */
  public void corpusSpans(DocumentStream corpus, Consumer<? super Match> spans) throws IOException {
    run(corpus, spans, false);
  }

  /** Returns what a search is expected to take. Its passes are those over the corpus. */
  public Plan plan() {
    return Plan.of(settings.run(job -> new OverlapSearch(job, query.symbols(), length).cost()));
  }

  private void run(DocumentStream corpus, Consumer<? super Match> spans, boolean ofQuery)
      throws IOException {
    Objects.requireNonNull(corpus);
    Objects.requireNonNull(spans);
    OverlapSearch.Matches matches =
        (start, size, source, name) ->
            spans.accept(
                new Match(
                    start.document(),
                    start.offset(),
                    start.offset() + size,
                    source.document(),
                    source.offset(),
                    name));
    try {
      settings.run(
          job -> {
            OverlapSearch search = new OverlapSearch(job, query.symbols(), length);
            if (ofQuery) {
              search.querySpans(buffer -> feed(corpus, buffer), matches);
            } else {
              search.corpusSpans(buffer -> feed(corpus, buffer), matches);
            }
            return true;
          });
    } catch (FeedFailure e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static void feed(DocumentStream corpus, CorpusBuffer buffer) {
    try {
      corpus.feed(
          new DocumentStream.Sink() {
            @Override
            public void append(MemorySegment symbols) {
              buffer.append(symbols);
            }

            @Override
            public void endDocument(String name) {
              buffer.endDocument(name);
            }
          });
    } catch (IOException e) {
      throw new FeedFailure(e);
    }
  }
}
