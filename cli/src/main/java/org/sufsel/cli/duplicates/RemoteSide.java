package org.sufsel.cli.duplicates;

import java.util.Collection;
import java.util.Map;
import org.sufsel.formats.clean.Excerpts.Range;

/** A corpus that a cluster has read. Only the names that findings carry are known of it. */
record RemoteSide() implements SpanText {
  @Override
  public boolean isCollection() {
    return true;
  }

  @Override
  public String name(long document, Finding finding) {
    return finding.streamedName();
  }

  @Override
  public Map<Range, byte[]> quote(Collection<Range> ranges) {
    return Map.of();
  }

  @Override
  public long documents() {
    throw unknown();
  }

  @Override
  public long symbols() {
    throw unknown();
  }

  @Override
  public String file(long document) {
    throw unknown();
  }

  @Override
  public long fileSymbols(long document) {
    throw unknown();
  }

  private static UnsupportedOperationException unknown() {
    return new UnsupportedOperationException("only a page asks this of the sources");
  }
}
