package org.sufsel.dedup;

import java.util.BitSet;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * Gathers the spans of the query, each with its witness: the first place in the corpus that has its
 * first window.
 *
 * <p>A hit names only the first of the query's equal windows. The others inherit its witness after
 * the pass. Of the corpus, only the names of documents that hold a witness are kept.
 */
final class QuerySide implements Side {
  /** The longs that a document takes in {@link #documents}. */
  private static final int ENTRY = 3;

  private final Job job;
  private final Symbols query;
  private final Shape shape;
  private final Cutter cutter;
  private final OverlapSearch.Matches matches;

  /** For each document with a witness, in order: its start, its number, and where its name is. */
  private final Log documents;

  private final Log names;

  /** The documents of the batch that hold a witness. */
  private final BitSet witnessing = new BitSet();

  /** Per window of the stretch, {@code Long.MAX_VALUE} less its witness, or 0 for none. */
  private OffHeapArray witnesses;

  private long from;

  /** The span that is still open, and its witness. It may go on in the next stretch. */
  private long spanStart;

  private long spanEnd = -1;
  private Place source = new Place(0, 0);
  private String sourceName = "";

  QuerySide(Job job, Symbols query, Shape shape, Cutter cutter, OverlapSearch.Matches matches) {
    this.job = job;
    this.query = query;
    this.shape = shape;
    this.cutter = cutter;
    this.documents = new Log(job.workspace());
    this.names = new Log(job.workspace());
    this.witnesses = job.workspace().longs(0);
    this.matches = matches;
  }

  @Override
  public void start(QueryStretch stretch) {
    from = stretch.from();
    witnesses = job.workspace().longs(stretch.to() - from);
    documents.removeFirst(documents.size());
    names.removeFirst(names.size());
  }

  @Override
  public Cutter.Sink sink(WindowIndex index, CorpusBuffer.Batch batch, long start) {
    MatchSink hits =
        (position, window, count) -> {
          // Entries only grow, so a stale one at worst takes the lock in vain.
          long entry = Long.MAX_VALUE - (batch.start() + position);
          for (long i = 0; i < count; i++) {
            if (witnesses.get(window - from + i) < entry - i) {
              witness(window, count, entry, (int) batch.documents().at(position));
              return;
            }
          }
        };
    return new Probe(index, Words.of(batch.text()), hits);
  }

  @Override
  public void finish(CorpusBuffer.Batch batch) {
    int ended = batch.names().size();
    for (int i = witnessing.nextSetBit(0); i >= 0 && i < ended; i = witnessing.nextSetBit(i + 1)) {
      long name = names.addString(batch.names().get(i));
      documents.add(batch.documentStart(i), batch.firstDocument() + i, name);
    }
    boolean goesOn = witnessing.get(ended);
    witnessing.clear();
    witnessing.set(0, goesOn);
  }

  @Override
  public void finish(QueryStretch stretch) {
    inherit(stretch);
    for (long window = from; window < stretch.to(); window++) {
      job.checkpoint(window);
      long entry = witnesses.get(window - from);
      if (entry != 0) {
        if (window > spanEnd) {
          report();
          spanStart = window;
          locate(Long.MAX_VALUE - entry);
        }
        spanEnd = window + shape.length();
      }
    }
    witnesses.close();
    if (stretch.last()) {
      report();
    }
  }

  private void report() {
    if (spanEnd >= 0) {
      matches.match(Place.in(query, spanStart), spanEnd - spanStart, source, sourceName);
    }
  }

  private synchronized void witness(long window, long count, long entry, int document) {
    witnessing.set(document);
    for (long i = 0; i < count; i++) {
      long index = window - from + i;
      witnesses.set(index, Math.max(witnesses.get(index), entry - i));
    }
  }

  /** Looks the stretch up in its own index, from left to right, so each source is final. */
  private void inherit(QueryStretch stretch) {
    Words words = Words.of(query);
    Cutter.Sink sink =
        new Cutter.Sink() {
          @Override
          public void piece(long key, long piece) {
            stretch.index().find(key, piece, words, this);
          }

          @Override
          public void match(long copy, long earlier, long count) {
            for (long i = 0; i < count && copy != earlier; i++) {
              witnesses.set(copy - from + i, witnesses.get(earlier - from + i));
            }
          }

          @Override
          public boolean maySkip(long copy, long earlier) {
            return earlier >= from;
          }
        };
    cutter.scan(query, from, stretch.to(), sink, _ -> job.checkpoint());
  }

  /** Makes a position in the corpus the source of the open span. */
  private void locate(long position) {
    long low = 0;
    for (long high = documents.size() / ENTRY; high - low > 1; ) {
      long middle = (low + high) >>> 1;
      if (documents.get(ENTRY * middle) <= position) {
        low = middle;
      } else {
        high = middle;
      }
    }
    long entry = ENTRY * low;
    source = new Place(documents.get(entry + 1), position - documents.get(entry));
    sourceName = names.getString(documents.get(entry + 2));
  }
}
