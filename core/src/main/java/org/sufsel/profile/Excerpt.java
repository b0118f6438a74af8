package org.sufsel.profile;

import static java.util.Objects.requireNonNull;

import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.SuffixSource;
import org.sufsel.text.Symbols;

/** Profiles chosen rows of the BWT as a string of their own, with their shared prefixes. */
public final class Excerpt {
  private final Coder coder;
  private final Entropies entropies;
  private long rows;
  private long runs;
  private double bits;
  private long lastSymbol = Long.MIN_VALUE;

  private Excerpt(Job job, Symbols text) {
    job.workspace().reserve("a profile", Coder.BYTES);
    this.coder = new Coder(text.width());
    this.entropies = new Entropies(job.workspace(), Entropies.MAX_ORDER);
  }

  /** Measures the rows at {@code ranks}, of which there must be some. */
  public static Findings profile(
      Job job, Symbols text, SuffixSource source, boolean sentinel, RankSet ranks) {
    Excerpt excerpt = new Excerpt(job, text);
    source.select(job, sentinel, ranks, Survey.COLUMNS, excerpt::add);
    return excerpt.findings();
  }

  private void add(RowBatch batch) {
    long[] shared = requireNonNull(batch.shared());
    long[] bwt = requireNonNull(batch.bwt());
    for (int row = 0; row < bwt.length; row++) {
      runs += bwt[row] == lastSymbol ? 0 : 1;
      lastSymbol = bwt[row];
      bits += coder.code(lastSymbol);
      entropies.add(shared[row], lastSymbol, 1);
    }
    rows += bwt.length;
  }

  private Findings findings() {
    Interval runShare = Interval.exactly((double) runs / rows);
    return new Findings(rows, 0, runShare, bits / rows, entropies.finish(), Findings.Whole.UNKNOWN);
  }
}
