package org.sufsel.formats.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sufsel.DocumentStream;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.Alphabet;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.memory.Workspace;

/**
 * Reads inputs from end to end, in the symbols of a query, as often as it is asked to. Of a reading
 * it keeps only the totals, and the number of each file's first document.
 */
public final class Streamer {
  private final List<Path> inputs;
  private final SourceTable sources;
  private final ReaderOptions options;
  private final Contents query;

  /** Per source, the documents before it. Only the first {@link #opened} are set. */
  private final long[] firstDocuments;

  /** Likewise the symbols before it. */
  private final long[] firstSymbols;

  private int opened;
  private int passes;
  private boolean joined;
  private long documents;
  private long symbols;
  private @Nullable String description;

  public Streamer(List<Path> inputs, ReaderOptions options, Contents query) throws BadInput {
    this.inputs = inputs;
    this.sources = Listing.of(inputs, options);
    this.options = options;
    this.query = query;
    firstDocuments = new long[sources.size()];
    firstSymbols = new long[sources.size()];
  }

  /** Reads all inputs into the sink. */
  public void feed(DocumentStream.Sink sink) throws IOException {
    try (Workspace workspace =
        new Workspace(options.settings.memory(), options.settings.tempDirectory())) {
      if (passes++ > 0) {
        refusePipes();
      } else {
        new Pass(options, workspace).refuseMixedFolders(sources);
      }
      Pass pass = new Pass(options, workspace, sources, "scanning");
      Feeder feeder = new Feeder(query, sink, workspace);
      InputSummary summary = new InputSummary();
      opened = 0;
      for (Source source : sources) {
        pass.visit(source, input -> read(input, feeder, summary));
      }
      if (joined) {
        feeder.endJoined(inputs.stream().map(Path::toString).collect(Collectors.joining(",")));
      }
      pass.finish();
      finish(feeder, summary, pass.remarks());
    }
  }

  private void read(OpenSource input, Feeder feeder, InputSummary summary) throws IOException {
    Decoder decoder = Detection.decoder(input);
    checkKind(decoder.kind);
    boolean alone = sources.size() == 1 && input.source().folder() == null;
    joined = options.join || (alone && decoder.isPlain());
    summary.addUnlessObvious(input, decoder, alone);
    firstDocuments[opened] = feeder.documents();
    firstSymbols[opened++] = feeder.symbolCount();
    feeder.start(decoder.kind, joined);
    feeder.startFile(input.source().name());
    decoder.decode(feeder);
  }

  private void finish(Feeder feeder, InputSummary summary, Remarks remarks) throws BadInput {
    if (passes == 1) {
      documents = feeder.documents();
      symbols = feeder.symbolCount();
      remarks.report(options.settings.monitor());
      long counted = joined ? InputSummary.PLAIN : documents;
      description =
          summary.describe(counted, symbols, query.alphabet(), remarks, sources.skipped());
    } else if (documents != feeder.documents() || symbols != feeder.symbolCount()) {
      throw new BadInput("the input changed between two readings", "run again once it is complete");
    }
  }

  /**
   * Narrower tokens can be widened. Wider ones may have values that the query cannot tell apart.
   */
  private void checkKind(SymbolKind stored) throws BadInput {
    SymbolKind kind = options.asRead(stored);
    boolean fits =
        kind.isSameType(query.kind())
            || (kind.alphabet() == Alphabet.TOKENS
                && query.alphabet() == Alphabet.TOKENS
                && kind.width().bytes() < query.width().bytes());
    if (!fits) {
      throw new BadInput(
          "its symbols are %s, but those of the query are %s".formatted(kind, query.kind()),
          "store both alike, or say how to read them with %s",
          Setting.SYMBOLS);
    }
  }

  private void refusePipes() throws BadInput {
    for (Source source : sources) {
      if (source.isStream()) {
        throw new BadInput(
                "it can be read only once, and the query takes several passes under this cap",
                "allow more memory, or save the input in a file")
            .in(source.label());
      }
    }
  }

  public List<Source> sources() {
    return sources;
  }

  public ReaderOptions options() {
    return options;
  }

  public Alphabet alphabet() {
    return query.alphabet();
  }

  public boolean isCollection() {
    return !joined;
  }

  public long documents() {
    return documents;
  }

  public long symbols() {
    return symbols;
  }

  public Optional<String> description() {
    return Optional.ofNullable(description);
  }

  /** The index of the source that holds a document which has been fed. */
  public int sourceOf(long document) {
    int low = 0;
    int high = joined ? 1 : opened;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (firstDocuments[middle] <= document) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Objects.checkIndex(low, opened);
  }

  public long firstDocument(int source) {
    return firstDocuments[source];
  }

  /** The symbols of a source, after a whole reading. */
  public long symbols(int source) {
    return (source + 1 < opened && !joined ? firstSymbols[source + 1] : symbols)
        - firstSymbols[source];
  }
}
