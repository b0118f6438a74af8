package org.sufsel.spark.command;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.sufsel.spark.duplicates.DocumentSpans;
import org.sufsel.spark.storage.BroadcastValue;
import org.sufsel.spark.storage.PartFolders;
import org.sufsel.spark.storage.Storage;

/** The last stage of {@code dedup}, in which a task takes the spans of one share's files. */
@FunctionalInterface
interface SpanWriter extends Serializable {
  void write(CorpusFiles files, int share, Cursor documents, PartFolders.Attempt output)
      throws IOException;

  /** Runs the stage on the {@link DocumentSpans} of all shares, and commits the folder. */
  default SpanCounts run(
      JavaRDD<long[]> spans, BroadcastValue<CorpusFiles> files, Storage storage, PartFolders folder)
      throws IOException {
    spans.context().setCallSite("writing");
    try {
      JavaRDD<SpanCounts> tasks =
          spans.mapPartitionsWithIndex(
              (share, own) -> List.of(task(files.get(), share, own, folder)).iterator(), false);
      return folder.fill(storage, () -> tasks.reduce(SpanCounts::merge));
    } finally {
      spans.context().clearCallSite();
    }
  }

  private SpanCounts task(CorpusFiles files, int share, Iterator<long[]> spans, PartFolders folder)
      throws IOException {
    Cursor documents = new Cursor(spans);
    try (PartFolders.Attempt attempt = new PartFolders.Attempt(files.storage(), folder)) {
      write(files, share, documents, attempt);
      attempt.commit();
    }
    return documents.counts;
  }

  /** Steps through the documents of a share, a file at a time, and counts them. */
  final class Cursor {
    final SpanCounts counts = new SpanCounts();
    private final Iterator<long[]> spans;
    private @Nullable DocumentSpans waiting;

    private Cursor(Iterator<long[]> spans) {
      this.spans = spans;
    }

    /** Returns the next document of this file, or null after its last. */
    @Nullable DocumentSpans next(int file) {
      if (waiting == null && spans.hasNext()) {
        waiting = new DocumentSpans(spans.next());
      }
      DocumentSpans document = waiting;
      if (document == null || CorpusFiles.fileOf(document.label()) != file) {
        return null;
      }
      waiting = null;
      counts.add(document);
      return document;
    }
  }
}
