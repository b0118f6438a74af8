package org.sufsel.scan.pass;

import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.lce.Guard;
import org.sufsel.scan.sort.Records;
import org.sufsel.text.Symbols;

/** One job on one text: what every pass of the scan engine is given. */
public record Scan(Job job, Symbols text, Tuning tuning, Guard guard) {
  /** Closer anchors take longer to index, but shorten every long comparison. */
  private static final int DENSE_SPAN = 126;

  public Scan(Job job, Symbols text, Tuning tuning) {
    this(job, text, tuning, new Guard(job, text, tuning.anchorSpan(), tuning.patience()));
  }

  /** The suffixes at the first {@code count} of these positions, to be sorted. */
  public Records suffixesAt(RankSet positions, long count) {
    Records records = new Records(job.workspace(), count);
    long position = -1;
    for (long i = 0; i < count; i++) {
      job.checkpoint(i);
      position = positions.next(position + 1);
      records.setPosition(i, position);
    }
    return records;
  }

  /**
   * This scan, or one whose guard suits sorting so many of the suffixes better. An index that was
   * paid for is kept.
   */
  public Scan forSorting(long suffixes) {
    boolean dense = suffixes > text.length() / 64 && tuning.anchorSpan() > DENSE_SPAN;
    return dense && !guard.hasIndex()
        ? new Scan(job, text, tuning, new Guard(job, text, DENSE_SPAN, tuning.patience(DENSE_SPAN)))
        : this;
  }

  /** Starts a pass over the whole text, whose units are symbols. */
  public Job.Phase pass(String name) {
    job.countPass(text.bytes().byteSize());
    job.inspected(text.length());
    return job.phase(name, text.length());
  }
}
