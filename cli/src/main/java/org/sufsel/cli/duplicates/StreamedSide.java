package org.sufsel.cli.duplicates;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.sufsel.formats.CorpusStream;
import org.sufsel.formats.FormatsInternals;
import org.sufsel.formats.clean.Excerpts;
import org.sufsel.formats.clean.Excerpts.Range;
import org.sufsel.formats.read.Streamer;

/** A corpus that streams by. Its totals are known once it has. */
record StreamedSide(CorpusStream corpus) implements SpanText {
  @Override
  public boolean isCollection() {
    return corpus.isCollection();
  }

  @Override
  public boolean hasBothStrands() {
    return FormatsInternals.streamer(corpus).options().bothStrands;
  }

  @Override
  public long documents() {
    return corpus.documentCount();
  }

  @Override
  public long symbols() {
    return corpus.symbolCount();
  }

  @Override
  public String name(long document, Finding finding) {
    return finding.streamedName();
  }

  @Override
  public String file(long document) {
    return corpus.file(document);
  }

  @Override
  public long fileSymbols(long document) {
    Streamer streamer = FormatsInternals.streamer(corpus);
    return streamer.symbols(streamer.sourceOf(document));
  }

  @Override
  public Map<Range, byte[]> quote(Collection<Range> ranges) throws IOException {
    return Excerpts.read(FormatsInternals.streamer(corpus), ranges);
  }
}
