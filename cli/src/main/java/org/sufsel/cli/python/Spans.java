package org.sufsel.cli.python;

import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sufsel.DocumentStream;
import org.sufsel.Duplicates;
import org.sufsel.Overlap;
import org.sufsel.Text;
import org.sufsel.cli.duplicates.SearchOptions;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.Resources;

/**
 * Finds duplicated and shared spans. They come as five columns: the document, start and end, and
 * the source's document and offset, which are -1 where there is none.
 */
public final class Spans {
  private static final int COLUMNS = 5;

  private final Session session;
  private final Text text;
  private final int length;

  /** Takes the symbols in a window, or 0 for the command's default. */
  public Spans(Session session, int length) {
    this.session = session;
    this.text = session.input.text();
    this.length = length == 0 ? new SearchOptions().length(session.input) : length;
  }

  /** The spans that the text repeats. */
  public Call<long[][]> duplicates(String keep, boolean sources) {
    return session.call(
        resources -> {
          Duplicates search =
              Duplicates.of(text, length)
                  .withKeep(Choices.parse("--keep", keep, Duplicates.Keep.values()))
                  .withSettings(resources.settings());
          Table table = new Table();
          (sources ? search.withSources() : search).stream(span -> table.accept(match(span)));
          return table.columns();
        });
  }

  /** The spans of a query that the text has too. */
  public Call<long[][]> shared(Query query) {
    return session.call(
        resources -> {
          Table table = new Table();
          overlap(query, resources).querySpans(DocumentStream.of(text), table);
          return table.columns();
        });
  }

  /**
   * A row for each document of a query: its length, the symbols that its spans cover, the length of
   * the first of its longest spans, and that span's source.
   */
  public Call<long[][]> coverage(Query query) {
    return session.call(
        resources -> {
          int documents = Math.toIntExact(query.text.documentCount());
          long[] lengths =
              LongStream.range(0, documents)
                  .map(i -> query.text.documentEnd(i) - query.text.documentStart(i))
                  .toArray();
          long[] covered = new long[documents];
          long[] longest = new long[documents];
          long[] sources = LongStream.generate(() -> -1).limit(documents).toArray();
          long[] offsets = sources.clone();
          Consumer<Overlap.Match> tally =
              span -> {
                int document = (int) span.document();
                covered[document] += span.length();
                if (span.length() > longest[document]) {
                  longest[document] = span.length();
                  sources[document] = span.sourceDocument();
                  offsets[document] = span.sourceOffset();
                }
              };
          overlap(query, resources).querySpans(DocumentStream.of(text), tally);
          return new long[][] {lengths, covered, longest, sources, offsets};
        });
  }

  private Overlap overlap(Query query, Resources resources) {
    return Overlap.of(query.text, length).withSettings(resources.settings());
  }

  private Overlap.Match match(Duplicates.Span span) {
    long document = text.documentAt(span.start());
    long start = span.start() - text.documentStart(document);
    long source = span.source() < 0 ? -1 : text.documentAt(span.source());
    long offset = source < 0 ? -1 : span.source() - text.documentStart(source);
    return new Overlap.Match(document, start, start + span.length(), source, offset, "");
  }

  /** Collects spans, whose number is not known ahead. */
  private static final class Table implements Consumer<Overlap.Match> {
    private final LongStream.Builder[] columns =
        Stream.generate(LongStream::builder).limit(COLUMNS).toArray(LongStream.Builder[]::new);

    @Override
    public void accept(Overlap.Match span) {
      columns[0].add(span.document());
      columns[1].add(span.start());
      columns[2].add(span.end());
      columns[3].add(span.sourceDocument());
      columns[4].add(span.sourceOffset());
    }

    long[][] columns() {
      return Stream.of(columns).map(column -> column.build().toArray()).toArray(long[][]::new);
    }
  }
}
