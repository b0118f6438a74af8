package org.sufsel.dedup;

/**
 * Looks a text's pieces up in an index, for a caller that wants only the first place of each hit. A
 * copy of earlier text cannot be that, so it is passed over.
 */
record Probe(WindowIndex index, Words text, MatchSink hits) implements Cutter.Sink {
  @Override
  public void piece(long key, long piece) {
    index.find(key, piece, text, hits);
  }

  @Override
  public void match(long copy, long source, long count) {}
}
