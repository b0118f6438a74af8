package org.sufsel.scan.lce;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * Bounds the cost of longest-common-extension (LCE) queries, for all the threads of a job.
 *
 * <p>Long matches are simply read until that has cost about what an {@link LceIndex} would. Then
 * the index is built, once, and no comparison reads more than 3τ symbols again. So an ordinary text
 * never pays for the index, and a repetitive one pays at most twice.
 */
public final class LceOracle {
  private final Job job;
  private final Symbols text;
  private final int tau;
  private final AtomicLong readBudget;
  private final Supplier<LceIndex> source;
  private volatile @Nullable LceIndex index;

  /**
   * An oracle that builds its index once long matches have read {@code readFactor} times N symbols.
   */
  public LceOracle(Job job, Symbols text, int tau, int readFactor) {
    this(job, text, tau, readFactor * text.length(), () -> new LceIndex(job, text, tau));
  }

  /**
   * An oracle that asks {@code source} for the index once long matches have read more than {@code
   * readBudget} symbols, or at once if that is negative. The source may throw, to give up the job.
   */
  public LceOracle(Job job, Symbols text, int tau, long readBudget, Supplier<LceIndex> source) {
    this.job = job;
    this.text = text;
    this.tau = tau;
    this.readBudget = new AtomicLong(readBudget);
    this.source = source;
    this.index = readBudget < 0 ? source.get() : null;
  }

  public int tau() {
    return tau;
  }

  /** Lets long matches read {@code symbols} more before the index is built. */
  public void addBudget(long symbols) {
    readBudget.addAndGet(symbols);
  }

  /** Returns a comparator for one thread. */
  public SuffixComparator comparator() {
    return new SuffixComparator(job, text, this, 3 * tau);
  }

  public boolean hasIndex() {
    return index != null;
  }

  @Nullable LceIndex index() {
    return index;
  }

  /** Accounts for symbols that long matches have read, and builds the index when it is due. */
  void charge(long symbols) {
    job.checkpoint();
    if (readBudget.addAndGet(-symbols) < 0) {
      build();
    }
  }

  private synchronized void build() {
    if (index == null) {
      index = source.get();
    }
  }
}
