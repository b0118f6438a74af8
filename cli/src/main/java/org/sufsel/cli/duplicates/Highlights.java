package org.sufsel.cli.duplicates;

import java.util.List;
import org.sufsel.cli.duplicates.Leaders.Group;
import org.sufsel.cli.process.Resources;

/**
 * What the page shows of any number of findings, gathered in constant memory. All of it is exact.
 */
final class Highlights implements Listener {
  private static final int ROWS = 20;
  private static final int EXAMPLES = 10;

  final Leaders files;
  final Leaders sourceFiles;
  final Leaders documents = new Leaders(EXAMPLES, Finding::document, Group::symbols);
  final Leaders longest = new Leaders(EXAMPLES, span -> span, Group::symbols);

  /** Spans that have one source start with the same window. */
  final Leaders mostCopied =
      new Leaders(
          EXAMPLES, span -> List.of(span.sourceDocument(), span.sourceOffset()), Group::spans);

  /** Entry i is for the spans of L * 2^i symbols or more, but under twice that. */
  final long[] spansByLength = new long[Long.SIZE];

  final long[] symbolsByLength = new long[Long.SIZE];

  private final int length;
  private final SourceOrder bySource;

  Highlights(SpanSearch search, Resources resources) {
    length = search.length;
    files = new Leaders(ROWS, span -> search.target.file(span.document()), Group::symbols);
    sourceFiles =
        new Leaders(ROWS, span -> search.source.file(span.sourceDocument()), Group::symbols);
    bySource = new SourceOrder(resources.tempDirectory());
  }

  @Override
  public void add(Finding span) {
    int doublings = Long.SIZE - 1 - Long.numberOfLeadingZeros(span.length() / length);
    spansByLength[doublings]++;
    symbolsByLength[doublings] += span.length();
    files.add(span);
    documents.add(span);
    longest.add(span);
    bySource.add(span);
  }

  @Override
  public void finish() {
    bySource.drain(
        span -> {
          mostCopied.add(span);
          sourceFiles.add(span);
        });
  }

  @Override
  public void close() {
    bySource.close();
  }
}
