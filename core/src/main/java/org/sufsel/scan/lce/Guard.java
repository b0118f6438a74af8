package org.sufsel.scan.lce;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * Bounds the cost of long repeats, for all the threads of a job.
 *
 * <p>Long matches are simply read until that has cost about what an {@link AnchorIndex} would. Then
 * the index is built, once, and no comparison reads more than 3τ symbols again. So an ordinary text
 * never pays for the index, and a repetitive one pays at most twice.
 */
public final class Guard {
  private final Job job;
  private final Symbols text;
  private final int span;
  private final AtomicLong allowance;
  private final Supplier<AnchorIndex> source;
  private volatile @Nullable AnchorIndex index;

  /**
   * A guard with anchors of the given {@code span} τ, which allows long matches to read {@code
   * patience} times the text.
   */
  public Guard(Job job, Symbols text, int span, int patience) {
    this(job, text, span, patience * text.length(), () -> new AnchorIndex(job, text, span));
  }

  /**
   * A guard that asks {@code source} for the index once long matches have read more than {@code
   * allowance} symbols, or at once if that is negative. The source may throw, to give up the job.
   */
  public Guard(Job job, Symbols text, int span, long allowance, Supplier<AnchorIndex> source) {
    this.job = job;
    this.text = text;
    this.span = span;
    this.allowance = new AtomicLong(allowance);
    this.source = source;
    this.index = allowance < 0 ? source.get() : null;
  }

  public int span() {
    return span;
  }

  /** Lets long matches read so many more symbols before the index is due. */
  public void allow(long symbols) {
    allowance.addAndGet(symbols);
  }

  /** Returns a matcher for one thread. */
  public Matcher matcher() {
    return new Matcher(job, text, this, 3 * span);
  }

  public boolean hasIndex() {
    return index != null;
  }

  @Nullable AnchorIndex index() {
    return index;
  }

  /** Accounts for symbols that long matches have read, and builds the index when it is due. */
  void charge(long symbols) {
    job.checkpoint();
    if (allowance.addAndGet(-symbols) < 0) {
      build();
    }
  }

  private synchronized void build() {
    if (index == null) {
      index = source.get();
    }
  }
}
