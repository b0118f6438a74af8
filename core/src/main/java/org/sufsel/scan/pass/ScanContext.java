package org.sufsel.scan.pass;

import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.lce.LceOracle;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.text.Symbols;

/** One job on one text: what every pass of the scan engine is given. */
public record ScanContext(Job job, Symbols text, Tuning tuning, LceOracle oracle) {
  /** The τ for sorting much of the text. It makes the index dearer and long comparisons cheaper. */
  private static final int DENSE_TAU = 126;

  public ScanContext(Job job, Symbols text, Tuning tuning) {
    this(job, text, tuning, new LceOracle(job, text, tuning.tau(), tuning.readFactor()));
  }

  /** The suffixes at the first {@code count} of these positions, to be sorted. */
  public KeyedSuffixes suffixesAt(RankSet positions, long count) {
    KeyedSuffixes records = new KeyedSuffixes(job.workspace(), count);
    long position = -1;
    for (long i = 0; i < count; i++) {
      job.checkpoint(i);
      position = positions.next(position + 1);
      records.setPosition(i, position);
    }
    return records;
  }

  /**
   * The context for sorting {@code suffixes} suffixes. If those are over 1/64 of the text, and no
   * LCE index has been built yet, it has a new oracle with the smaller τ.
   */
  public ScanContext forSorting(long suffixes) {
    boolean dense = suffixes > text.length() / 64 && tuning.tau() > DENSE_TAU;
    return dense && !oracle.hasIndex()
        ? new ScanContext(
            job, text, tuning, new LceOracle(job, text, DENSE_TAU, tuning.readFactor(DENSE_TAU)))
        : this;
  }

  /** Starts a pass over the whole text, whose units are symbols. */
  public Job.Phase pass(String name) {
    job.countPass(text.bytes().byteSize());
    job.inspected(text.length());
    return job.phase(name, text.length());
  }
}
