package org.sufsel.spark.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.sufsel.cli.duplicates.ColumnOptions;
import org.sufsel.cli.duplicates.SpanTablePart;
import org.sufsel.cli.output.Output;
import org.sufsel.formats.Corpus;
import org.sufsel.spark.duplicates.DocumentSpans;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.PartFolders;

/**
 * Writes the table of spans, in a part for each share.
 *
 * @param firstDocuments for each share, the documents before it
 */
record SpanTable(ColumnOptions columns, List<Long> firstDocuments) implements SpanWriter {
  /** Counts the documents of each share, from their {@link DocumentSpans}. */
  static SpanTable of(ColumnOptions columns, JavaRDD<long[]> spans) {
    spans.context().setCallSite("numbering");
    List<Long> firsts = new ArrayList<>(List.of(0L));
    for (long count : spans.mapPartitions(own -> List.of(count(own)).iterator()).collect()) {
      firsts.add(firsts.getLast() + count);
    }
    return new SpanTable(columns, firsts);
  }

  @Override
  public void write(CorpusFiles files, int share, Cursor documents, PartFolders.Attempt output)
      throws IOException {
    Output out = Output.into("a part of the table", output.openParts().getFirst());
    SpanTablePart table =
        new SpanTablePart(
            columns, files.isCollection(), share == 0, out, Tasks.settings().tempDirectory());
    long number = firstDocuments.get(share);
    for (int file : files.filesOf(share)) {
      String label = files.file(file).label();
      // Names are not carried through the search, so the file is read again if they are wanted.
      try (LocalFile local = table.hasNames() ? files.fetch(file) : null;
          Corpus named = local == null ? null : local.read(files.reader()::open)) {
        for (DocumentSpans document; (document = documents.next(file)) != null; number++) {
          String name =
              local == null || named == null || document.count() == 0
                  ? ""
                  : local.restored(named.name(CorpusFiles.documentOf(document.label())));
          for (int span = 0; span < document.count(); span++) {
            table.add(label, number, name, document.start(span), document.end(span));
          }
        }
      }
    }
    out.commit();
  }

  private static long count(Iterator<long[]> documents) {
    long count = 0;
    for (; documents.hasNext(); documents.next()) {
      count++;
    }
    return count;
  }
}
