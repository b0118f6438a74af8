package org.sufsel.spark.command;

import java.io.Serializable;
import org.sufsel.cli.duplicates.Tally;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.spark.duplicates.DocumentSpans;

/** What the tasks that write add up, for the summary. */
final class SpanCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private long documents;
  private long symbols;
  private long documentsWithSpans;
  private long spans;
  private long covered;

  /** The documents that were left out of the cleaned corpus. */
  long dropped;

  void add(DocumentSpans document) {
    documents++;
    symbols += document.length();
    documentsWithSpans += Math.min(1, document.count());
    spans += document.count();
    for (int span = 0; span < document.count(); span++) {
      covered += document.end(span) - document.start(span);
    }
  }

  SpanCounts merge(SpanCounts other) {
    documents += other.documents;
    symbols += other.symbols;
    documentsWithSpans += other.documentsWithSpans;
    spans += other.spans;
    covered += other.covered;
    dropped += other.dropped;
    return this;
  }

  String summary(SymbolKind kind) {
    return new Tally(documentsWithSpans, spans, covered)
        .summary(documents, "document", symbols, kind);
  }
}
