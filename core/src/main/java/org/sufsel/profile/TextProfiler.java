package org.sufsel.profile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import org.sufsel.job.Job;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.RowEngine;
import org.sufsel.text.Symbols;

/**
 * Profiles a whole text: has an engine stream the rows of a {@link WindowSample}, and passes each
 * row to every estimator. A row stays pending until the next arrives, since its longest repeat is
 * the larger of their two LCPs.
 */
public final class TextProfiler {
  /** Between adjacent rows, the shared prefix is the LCP. */
  static final Columns COLUMNS = new Columns(false, true, true);

  /** Covers a window's start, and its range in the builder of the rank set. */
  private static final int BYTES_PER_WINDOW = 96;

  private final Job job;
  private final Symbols text;
  private final RowEngine engine;
  private final WindowSample sample;
  private final AdaptiveCoder coder;
  private final RowShares shares;
  private final PartShares parts;
  private final CodingCosts stretches;
  private final RepeatCandidates candidates;
  private final ContextEntropies entropies;
  private final SubstringComplexity complexity = new SubstringComplexity();

  /** The first window that is not complete. */
  private int window;

  private long windowEnd;
  private long weight;
  private double windowBits;

  private long pendingRank = -1;
  private long pendingPosition;
  private long pendingLcp;
  private long pendingSymbol = Long.MIN_VALUE;
  private boolean pendingStartsRun;

  /**
   * Prepares to measure repeats of the given {@code lengths}, and of {@code partLengths} in each
   * part of the text that begins at one of the ascending {@code partStarts}.
   */
  public TextProfiler(
      Job job,
      Symbols text,
      RowEngine engine,
      WindowSample sample,
      long[] lengths,
      long[] partStarts,
      long[] partLengths) {
    long bytes =
        AdaptiveCoder.BYTES
            + RepeatCandidates.BYTES
            + (long) BYTES_PER_WINDOW * sample.windows()
            + PartShares.bytes(partStarts.length, partLengths.length);
    long later =
        Math.max(
            engine.bytesToCount(Long.MAX_VALUE, TopRepeats.LONGEST) + TopRepeats.leastBytes(),
            Math.max(NgramTable.LEAST_BYTES, DuplicateShares.LEAST_BYTES));
    later += SeedChooser.BYTES + ContextEntropies.FIRST_BYTES;
    String ofParts = partStarts.length == 0 ? "" : " and " + partStarts.length + " parts";
    // Every stage is checked now, so that a refusal is quick and names a cap that is enough.
    job.workspace()
        .reserve("a profile of " + sample.windows() + " windows" + ofParts, bytes + later)
        .close();
    job.workspace().account(bytes);
    this.engine = engine;
    this.job = job;
    this.text = text;
    this.sample = sample;
    this.coder = new AdaptiveCoder(text.width());
    this.shares = new RowShares(sample, lengths);
    this.parts = new PartShares(sample, partStarts, partLengths);
    this.stretches = new CodingCosts(sample);
    this.candidates = new RepeatCandidates(sample.rows(), TopRepeats.shortest(text));
    this.entropies = new ContextEntropies(job.workspace(), ContextEntropies.MAX_ORDER);
  }

  /**
   * Measures the rows, and then the text, whose points are drawn from {@code seed}. The passes over
   * the text come last because their tables are on the heap, where they would linger beside the
   * engine's memory.
   */
  public Measurements run(long seed) {
    List<Double> ofRows = job.workspace().scoped(this::readRows);
    job.workspace().account(SeedChooser.BYTES);
    SeedChooser chooser = new SeedChooser(job, text);
    List<Repeat> repeats = new TopRepeats(job, text).choose(candidates.finish(), chooser, engine);
    SortedMap<Long, ConfidenceInterval> duplicated =
        sample.isExact()
            ? DuplicateShares.exact(job, text)
            : DuplicateShares.estimate(job, text, chooser, seed);
    return new Measurements(
        sample.rows(),
        sample.isExact() ? 0 : sample.windows(),
        shares.runs(),
        stretches.bitsPerSymbol(),
        sample.isExact() ? ofRows : NgramTable.entropies(job, text, sample.rows()),
        new Measurements.Whole(
            shares.repeats(),
            shares.distinct(),
            duplicated,
            complexity.delta(),
            parts.intervals(),
            repeats,
            stretches.list()));
  }

  /** Passes the sample's rows to the estimators. Returns the entropies, if those are all rows. */
  private List<Double> readRows() {
    startWindow(0);
    engine.select(job, sample.rows() > text.length(), sample.ranks(), COLUMNS, this::add);
    countPending(0);
    return sample.isExact() ? entropies.finish() : List.of();
  }

  private void add(RowBatch batch) {
    long[] ranks = requireNonNull(batch.ranks());
    long[] shared = requireNonNull(batch.shared());
    long[] bwt = requireNonNull(batch.bwt());
    for (int row = 0; row < ranks.length; row++) {
      countPending(shared[row]);
      setPending(ranks[row], batch.positions()[row], shared[row], bwt[row]);
    }
  }

  private void setPending(long rank, long position, long shared, long symbol) {
    pendingRank = rank;
    pendingPosition = position;
    pendingLcp = shared;
    pendingStartsRun = symbol != pendingSymbol;
    pendingSymbol = symbol;
    candidates.add(rank, position, shared);
    if (sample.isExact()) {
      entropies.add(shared, symbol, 1);
    }
  }

  /**
   * Counts the pending row if it is in a window, in which case both its neighbours were selected
   * too. Any other row only trains the coder.
   */
  private void countPending(long nextLcp) {
    if (window == sample.windows() || pendingRank < sample.from(window)) {
      if (pendingRank >= 0) {
        coder.learn(pendingSymbol);
      }
      return;
    }
    long length = text.end(pendingPosition) - pendingPosition;
    shares.add(pendingStartsRun, pendingLcp, nextLcp, length);
    parts.add(window, weight, pendingPosition, Math.max(pendingLcp, nextLcp));
    complexity.add(pendingLcp, length, weight);
    windowBits += coder.code(pendingSymbol);
    if (pendingRank + 1 == windowEnd) {
      shares.endWindow(window);
      stretches.add(window, windowBits, pendingPosition);
      startWindow(window + 1);
    }
  }

  private void startWindow(int next) {
    window = next;
    windowBits = 0;
    if (next < sample.windows()) {
      windowEnd = sample.to(next);
      weight = sample.weight(next);
    }
  }
}
