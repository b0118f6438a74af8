package org.sufsel.profile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.SuffixSource;
import org.sufsel.text.Symbols;

/**
 * Profiles a whole text: has an engine stream the rows of a {@link Draw}, and shows each row to
 * everything that measures. A row is held until the next one tells how much of it is repeated.
 */
public final class Survey {
  /** Between adjacent rows, the shared prefix is the LCP. */
  static final Columns COLUMNS = new Columns(false, true, true);

  /** A window's start, and its range while the set of ranks is built. */
  private static final int BYTES_PER_WINDOW = 96;

  private final Job job;
  private final Symbols text;
  private final Draw draw;
  private final Coder coder;
  private final Shares shares;
  private final PartShares parts;
  private final Stretches stretches;
  private final Sightings sightings;
  private final Entropies entropies;
  private final Complexity complexity = new Complexity();

  /** The first window that is not complete. */
  private int window;

  private long windowEnd;
  private long weight;
  private double windowBits;

  private long heldRank = -1;
  private long heldPosition;
  private long heldLcp;
  private long heldSymbol = Long.MIN_VALUE;
  private boolean heldStartsRun;
  private double heldBits;

  /**
   * Prepares to measure repeats of the given {@code lengths}, and of {@code partLengths} in each
   * part of the text that begins at one of the ascending {@code partStarts}.
   */
  public Survey(
      Job job, Symbols text, Draw draw, long[] lengths, long[] partStarts, long[] partLengths) {
    long bytes = Coder.BYTES + Sightings.BYTES + (long) BYTES_PER_WINDOW * draw.windows();
    job.workspace().reserve("a profile of " + draw.windows() + " windows", bytes);
    this.job = job;
    this.text = text;
    this.draw = draw;
    this.coder = new Coder(text.width());
    this.shares = new Shares(draw, lengths);
    this.parts = new PartShares(job, draw, partStarts, partLengths);
    this.stretches = new Stretches(draw);
    this.sightings = new Sightings(draw.rows(), TopRepeats.shortest(text));
    this.entropies = new Entropies(job.workspace(), Entropies.MAX_ORDER);
  }

  public Findings run(SuffixSource source) {
    List<Double> counted = draw.isExact() ? null : GramTable.entropies(job, text, draw.rows());
    enter(0);
    source.select(job, draw.rows() > text.length(), draw.ranks(), COLUMNS, this::add);
    release(0);
    return new Findings(
        draw.rows(),
        draw.isExact() ? 0 : draw.windows(),
        shares.runs(),
        stretches.bitsPerSymbol(),
        counted == null ? entropies.finish() : counted,
        new Findings.Whole(
            shares.repeats(),
            shares.distinct(),
            complexity.delta(),
            parts.intervals(),
            new TopRepeats(job, text).among(sightings.finish(), source),
            stretches.list()));
  }

  private void add(RowBatch batch) {
    long[] ranks = requireNonNull(batch.ranks());
    long[] shared = requireNonNull(batch.shared());
    long[] bwt = requireNonNull(batch.bwt());
    for (int row = 0; row < ranks.length; row++) {
      release(shared[row]);
      hold(ranks[row], batch.positions()[row], shared[row], bwt[row]);
    }
  }

  private void hold(long rank, long position, long shared, long symbol) {
    heldRank = rank;
    heldPosition = position;
    heldLcp = shared;
    heldStartsRun = symbol != heldSymbol;
    heldSymbol = symbol;
    heldBits = coder.code(symbol);
    sightings.add(rank, position, shared);
    if (draw.isExact()) {
      entropies.add(shared, symbol, 1);
    }
  }

  /** Counts the held row if it is in a window. Then both its neighbours were selected too. */
  private void release(long nextLcp) {
    if (window == draw.windows() || heldRank < draw.from(window)) {
      return;
    }
    long length = text.end(heldPosition) - heldPosition;
    shares.add(heldStartsRun, heldLcp, nextLcp, length);
    parts.add(window, weight, heldPosition, Math.max(heldLcp, nextLcp));
    complexity.add(heldLcp, length, weight);
    windowBits += heldBits;
    if (heldRank + 1 == windowEnd) {
      shares.endWindow(window);
      stretches.add(window, windowBits, heldPosition);
      enter(window + 1);
    }
  }

  private void enter(int next) {
    window = next;
    windowBits = 0;
    if (next < draw.windows()) {
      windowEnd = draw.to(next);
      weight = draw.weight(next);
    }
  }
}
