package org.sufsel.dedup;

/** What an {@link OverlapSearch} does with its hits: one side's spans are gathered and reported. */
interface Side {
  /** Starts a pass over the corpus, for the windows of the query that {@code stretch} holds. */
  void start(QueryStretch stretch);

  /** Returns the sink for the next part of a batch, which another thread may then scan. */
  Cutter.Sink sink(WindowIndex index, CorpusBuffer.Batch batch, long from);

  void finish(CorpusBuffer.Batch batch);

  void finish(QueryStretch stretch);
}
