package org.sufsel.cli.duplicates;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.sufsel.Duplicates;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.Monitor;
import org.sufsel.Overlap;
import org.sufsel.Plan;
import org.sufsel.Settings;
import org.sufsel.Text;
import org.sufsel.cli.input.Input;
import org.sufsel.cli.input.InputOptions;
import org.sufsel.cli.process.Resources;
import org.sufsel.formats.CorpusStream;
import org.sufsel.formats.clean.Excerpts.Range;
import org.sufsel.formats.store.SymbolKind;

/** A search for spans that is ready to run, with the texts that its findings refer to. */
public final class SpanSearch {
  /** The text that has the spans. */
  final SpanText target;

  /** The text that has their sources, which may be the same. */
  final SpanText source;

  /** Whichever of the two can be read at random. */
  final HeldSide held;

  /** The symbols in a window. */
  final int length;

  /** Says which windows are chosen, as the end of "windows that". */
  final String rule;

  private final Plan plan;
  private final Engine engine;

  @FunctionalInterface
  private interface Engine {
    void run(boolean withSources, Consumer<Finding> findings) throws IOException;
  }

  private SpanSearch(
      SpanText target,
      SpanText source,
      HeldSide held,
      int length,
      String rule,
      Plan plan,
      Engine engine) {
    this.target = target;
    this.source = source;
    this.held = held;
    this.length = length;
    this.rule = rule;
    this.plan = plan;
    this.engine = engine;
  }

  /** For the spans that an input repeats. */
  public static SpanSearch within(
      Input input, int length, Duplicates.Keep keep, Resources resources) {
    Text text = input.text();
    Duplicates duplicates =
        Duplicates.of(text, length).withKeep(keep).withSettings(resources.settings());
    Engine engine =
        (withSources, findings) ->
            (withSources ? duplicates.withSources() : duplicates)
                .stream(span -> findings.accept(finding(text, span)));
    String rule = keep == Duplicates.Keep.FIRST ? "occur earlier too" : "occur elsewhere too";
    HeldSide held = new HeldSide(input);
    return new SpanSearch(held, held, held, length, rule, duplicates.plan(), engine);
  }

  /**
   * For the spans that a query and a streamed corpus share: the query's, or else the corpus's. The
   * engine has half of the memory, and the reader half, for its decompressor and vocabulary.
   */
  public static SpanSearch between(
      Input query, InputOptions inputs, int length, boolean ofQuery, Resources resources) {
    Settings half = resources.settings().withMemory(resources.budget() / 2);
    CorpusStream corpus = inputs.stream(query, half, resources);
    Overlap overlap =
        Overlap.of(query.text(), length)
            .withSettings(half.withMonitor(new EngineMonitor(resources)));
    Engine engine =
        (_, findings) -> {
          Consumer<Overlap.Match> matches = match -> findings.accept(finding(match));
          try {
            if (ofQuery) {
              overlap.querySpans(corpus, matches);
            } else {
              overlap.corpusSpans(corpus, matches);
            }
          } catch (InsufficientMemoryException e) {
            throw new InsufficientMemoryException(e.subject(), 2 * e.required());
          }
          corpus.description().ifPresent(resources.console()::announce);
        };
    HeldSide held = new HeldSide(query);
    SpanText streamed = new StreamedSide(corpus);
    return ofQuery
        ? new SpanSearch(held, streamed, held, length, "the input has too", overlap.plan(), engine)
        : new SpanSearch(
            streamed, held, held, length, held.file(0) + " has too", overlap.plan(), engine);
  }

  /** For the spans of a query that a cluster has found. */
  public static SpanSearch found(Input query, int length, List<Overlap.Match> spans) {
    HeldSide held = new HeldSide(query);
    Plan plan = Overlap.of(query.text(), length).plan();
    Engine engine = (_, findings) -> spans.forEach(span -> findings.accept(finding(span)));
    return new SpanSearch(held, new RemoteSide(), held, length, "the input has too", plan, engine);
  }

  /** The strand of the document that has a span's first window. */
  String strand(Finding span) {
    return source.hasBothStrands() && span.sourceDocument() % 2 == 1 ? "-" : "+";
  }

  Plan plan() {
    return plan;
  }

  /** Gives the findings in the order of the target. */
  void run(boolean withSources, Consumer<Finding> findings) throws IOException {
    engine.run(withSources, findings);
  }

  /** Whether the spans are a query's, so that nothing is to be removed. */
  boolean isOverlap() {
    return !(source instanceof HeldSide);
  }

  /** The start of a span. Of a streamed span, only the first window is known, from its source. */
  byte[] context(Finding span, int limit) {
    long from = span.sourceOffset();
    return held.context(
        target instanceof HeldSide
            ? new Range(span.document(), span.start(), span.end())
            : new Range(span.sourceDocument(), from, from + length),
        limit);
  }

  /** What one symbol is called. */
  String noun() {
    return noun(held.kind());
  }

  static String noun(SymbolKind kind) {
    return switch (kind.alphabet()) {
      case BYTES, UPPER_CASE_BYTES, SEQUENCE_BYTES -> "byte";
      case TOKENS -> "token";
      case CHARS -> "character";
      case WORDS, FOLDED_WORDS -> "word";
      case LINES -> "line";
      case NUMBERS -> "number";
    };
  }

  private static Finding finding(Text text, Duplicates.Span span) {
    long document = text.documentAt(span.start());
    long first = text.documentStart(document);
    long source = span.source() < 0 ? -1 : text.documentAt(span.source());
    long offset = source < 0 ? -1 : span.source() - text.documentStart(source);
    return new Finding(document, span.start() - first, span.end() - first, source, offset, "");
  }

  private static Finding finding(Overlap.Match match) {
    return new Finding(
        match.document(),
        match.start(),
        match.end(),
        match.sourceDocument(),
        match.sourceOffset(),
        match.corpusName());
  }

  /** Leaves the progress through the corpus to its reader, which knows the sizes of the files. */
  private record EngineMonitor(Resources resources) implements Monitor {
    @Override
    public void progress(String phase, long done, long total) {
      if (!phase.equals("scanning")) {
        resources.progress(phase, done, total);
      }
    }

    @Override
    public void statistic(String name, String value) {
      resources.statistic(name, value);
    }

    @Override
    public void notice(String line) {
      resources.notice(line);
    }
  }
}
