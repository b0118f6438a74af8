package org.sufsel.engine;

import java.util.function.Consumer;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.SuffixSource;
import org.sufsel.text.Symbols;

/** Answers for integer symbols by scanning the text. */
public record ScanEngine(Symbols text) implements SuffixSource {
  @Override
  public long length() {
    return text.length();
  }

  @Override
  public boolean hasSymbolValues() {
    return true;
  }

  @Override
  public void select(
      Job job, boolean sentinel, RankSet ranks, Columns columns, Consumer<RowBatch> sink) {
    throw new UnsupportedOperationException("the scan engine has no passes yet");
  }
}
