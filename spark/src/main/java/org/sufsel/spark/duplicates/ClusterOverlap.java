package org.sufsel.spark.duplicates;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sufsel.DocumentStream;
import org.sufsel.Overlap;
import org.sufsel.Settings;
import org.sufsel.formats.Corpus;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.PackedFormat;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.BroadcastValue;

/**
 * Broadcasts a query, and runs an {@link Overlap} on each share by itself. No text is shuffled.
 *
 * <p>The query's spans are the union of those that the shares give. Such a span's first window also
 * starts a span in every share that has it, so its witness is the one from the first of those.
 *
 * @param <T> the elements of the corpus's RDD
 */
public final class ClusterOverlap<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Opens the documents of a share, in the symbols of the query. */
  @FunctionalInterface
  public interface Opener<T> extends Serializable {
    ShareStream open(Iterator<T> elements, Corpus query) throws IOException;
  }

  /**
   * A span of the query, and the first place in the corpus that has its first window. It is no
   * record, since Spark may be set to return results with Kryo.
   */
  public static final class Witnessed implements Serializable {
    private static final long serialVersionUID = 1;

    public final long document;
    public final long start;
    public final long end;
    public final String source;
    public final long sourceOffset;
    private final int share;

    private Witnessed(
        long document, long start, long end, int share, String source, long sourceOffset) {
      this.document = document;
      this.start = start;
      this.end = end;
      this.share = share;
      this.source = source;
      this.sourceOffset = sourceOffset;
    }
  }

  private final BroadcastValue<byte[]> packedQuery;
  private final int length;
  private final Opener<T> opener;

  public ClusterOverlap(JavaSparkContext spark, Contents query, int length, Opener<T> opener)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    PackedFormat.write(query, packed, Settings.defaults().monitor());
    this.packedQuery = BroadcastValue.of(spark, packed.toByteArray());
    this.length = length;
    this.opener = opener;
  }

  /** Reads the corpus, and returns the query's spans in order. They never outgrow the query. */
  public List<Witnessed> querySpans(JavaRDD<T> corpus) {
    List<Witnessed> none = new ArrayList<>();
    corpus.context().setCallSite("scanning");
    try {
      return corpus
          .mapPartitionsWithIndex((share, own) -> List.of(querySpans(share, own)).iterator(), false)
          .treeAggregate(
              none,
              ClusterOverlap::union,
              ClusterOverlap::union,
              corpus.getNumPartitions() > ClusterDedup.MAX_MERGED ? 3 : 1);
    } finally {
      corpus.context().clearCallSite();
    }
  }

  /** In a task, returns the {@link DocumentSpans} of a share's documents, in order. */
  public Iterator<long[]> corpusSpans(Iterator<T> elements) throws IOException {
    Corpus query = openQuery();
    ShareStream corpus = opener.open(elements, query);
    ShareSpans spans = new ShareSpans(Tasks.newJob().workspace(), query.text().width().bytes());
    Iterator<ShareSpans> firstPass = List.of(spans).iterator();
    search(query)
        .corpusSpans(
            sink -> corpus.feed(new Forward(sink, firstPass.hasNext() ? firstPass.next() : null)),
            span -> spans.add(span.document(), span.start(), span.end()));
    spans.endShare();
    return spans.finish();
  }

  private List<Witnessed> querySpans(int share, Iterator<T> elements) throws IOException {
    Corpus query = openQuery();
    ShareStream corpus = opener.open(elements, query);
    List<Witnessed> spans = new ArrayList<>();
    search(query)
        .querySpans(
            sink -> corpus.feed(new Forward(sink, null)),
            span ->
                spans.add(
                    new Witnessed(
                        span.document(),
                        span.start(),
                        span.end(),
                        share,
                        span.corpusName(),
                        span.sourceOffset())));
    return spans;
  }

  private Corpus openQuery() throws IOException {
    Arena arena = Arena.ofShared();
    Tasks.atEnd(arena::close);
    byte[] packed = packedQuery.get();
    MemorySegment copy = arena.allocate(packed.length, Long.BYTES);
    return FormatsInternals.corpus(PackedFormat.read(copy.copyFrom(MemorySegment.ofArray(packed))));
  }

  /** The index is on the heap, so a large overhead must not make it outgrow that. */
  private Overlap search(Corpus query) {
    Settings settings = Tasks.settings();
    long memory = Math.min(settings.memory(), Tasks.heapShare());
    return Overlap.of(query.text(), length).withSettings(settings.withMemory(memory));
  }

  private static List<Witnessed> union(List<Witnessed> some, List<Witnessed> others) {
    List<Witnessed> all = new ArrayList<>(some);
    all.addAll(others);
    all.sort(
        Comparator.<Witnessed>comparingLong(span -> span.document)
            .thenComparingLong(span -> span.start)
            .thenComparingInt(span -> span.share));
    List<Witnessed> joined = new ArrayList<>();
    for (Witnessed span : all) {
      Witnessed open = joined.isEmpty() ? null : joined.getLast();
      if (open == null || open.document != span.document || open.end < span.start) {
        joined.add(span);
      } else if (open.end < span.end) {
        joined.set(
            joined.size() - 1,
            new Witnessed(
                open.document, open.start, span.end, open.share, open.source, open.sourceOffset));
      }
    }
    return joined;
  }

  /** Passes documents on to the search, and perhaps to another sink too. */
  private record Forward(DocumentStream.Sink search, ShareStream.@Nullable Sink also)
      implements ShareStream.Sink {
    @Override
    public void append(MemorySegment symbols) {
      search.append(symbols);
      if (also != null) {
        also.append(symbols);
      }
    }

    @Override
    public void endDocument(long label, String name) {
      search.endDocument(name);
      if (also != null) {
        also.endDocument(label, name);
      }
    }
  }
}
