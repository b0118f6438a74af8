package org.sufsel;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.sais.RowBlockSink;
import org.sufsel.sais.SortCosts;
import org.sufsel.sais.store.Resumable;
import org.sufsel.scan.ScanEngine;

/** The whole array of some suffixes, by induced sorting. Only the scan engine offers that. */
record AllRows(Suffixes suffixes, boolean lcp, boolean bwt) {
  /** What the sort would take, if it is the fastest way to these ranks and fits the memory. */
  Optional<SortCosts> costs(Ranks ranks) {
    RankSet wanted = ranks.resolve(suffixes.rowCount());
    return suffixes.engine() instanceof ScanEngine engine
        ? suffixes.settings().run(job -> engine.sortAllCosts(job, hasSentinel(), wanted, columns()))
        : Optional.empty();
  }

  /** Returns false if another method must take over, as {@link ScanEngine#sortAll} does. */
  boolean induce(@Nullable Resumable resumable, Consumer<? super RowBlock> consumer) {
    RowBlockSink sink =
        (rank, count, positions, lcps, symbols) ->
            consumer.accept(
                new RowBlock(rank, count, positions, lcp ? lcps : null, bwt ? symbols : null));
    return suffixes.engine() instanceof ScanEngine engine
        && suffixes
            .settings()
            .run(job -> engine.sortAll(job, hasSentinel(), columns(), resumable, sink));
  }

  private boolean hasSentinel() {
    return suffixes.rowCount() > suffixes.engine().length();
  }

  private Columns columns() {
    return new Columns(lcp, false, bwt);
  }
}
