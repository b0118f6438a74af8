package org.sufsel.formats;

import java.io.IOException;
import java.util.Optional;
import org.sufsel.DocumentStream;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.read.Streamer;

/**
 * Inputs that are decoded as {@link org.sufsel.Overlap} reads them, in the symbols of its query.
 * Nothing is packed or kept, so they may be larger than the memory and the temporary disk. It is
 * for one thread.
 *
 * {@snippet :
 * CorpusReader reader = CorpusReader.create().withFoldedWords();
 * try (Corpus query = reader.open(Path.of("test.jsonl"))) {
 *   CorpusStream corpus = reader.stream(List.of(Path.of("shards")), query);
 *   Overlap.of(query.text(), 13).querySpans(corpus, System.out::println);
 * }
 * }
 */
public final class CorpusStream implements DocumentStream {
  final Streamer streamer;

  CorpusStream(Streamer streamer) {
    this.streamer = streamer;
  }

  /**
   * Reads all inputs into the sink. A document has the name that {@link Corpus#name} would give.
   *
   * @throws InputException if an input is unreadable or malformed, has symbols that are not the
   *     query's, or is a pipe that was read before
   */
  @Override
  public void feed(Sink sink) throws IOException {
    try {
      streamer.feed(sink);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /** Returns whether this is a collection and not one plain text, once a document has been fed. */
  public boolean isCollection() {
    return streamer.isCollection();
  }

  /** Returns the input that holds a document which has been fed. */
  public String file(long document) {
    return streamer.sources().get(streamer.sourceOf(document)).name();
  }

  /** Returns the number of documents, which is 0 until all have been fed. */
  public long documentCount() {
    return streamer.documents();
  }

  /** Returns the number of symbols, which is 0 until all have been fed. */
  public long symbolCount() {
    return streamer.symbols();
  }

  /** Returns what {@link Corpus#description} would, once all documents have been fed. */
  public Optional<String> description() {
    return streamer.description();
  }
}
