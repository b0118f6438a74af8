package org.sufsel.verify;

import static org.sufsel.verify.Claim.BLOCK;

import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.bwt.LastToFirst;
import org.sufsel.job.Job;
import org.sufsel.job.Turns;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;
import org.sufsel.verify.Finding.Subject;

/**
 * Checks a suffix array, and a BWT with it, in one pass that compares no suffixes.
 *
 * <p>An array is the suffix array if it is a permutation, its first symbols ascend, and rows with
 * the same first symbol are in the order of their suffixes one symbol on (Burkhardt and
 * Kärkkäinen). The LF mapping tests all three without the inverse array. The terminators must fill
 * the first rows, and a row that holds p must lead to one that holds p − 1. Then every position is
 * there, by induction from the terminators down, and each symbol's rows are in the right order.
 *
 * <p>Cost: one random read of the text per row, and a counter per distinct symbol.
 */
final class OrderCheck {
  private final Claim claim;
  private final Symbols text;
  private final LastToFirst mapping;
  private final Turns turns;
  private final Job.Phase phase;
  private final FirstFinding order = new FirstFinding();
  private final FirstFinding symbols = new FirstFinding();

  private OrderCheck(Job job, Claim claim, LastToFirst mapping) {
    this.claim = claim;
    this.text = claim.text();
    this.mapping = mapping;
    this.turns = new Turns(job);
    this.phase = job.phase("checking the order", claim.rows());
  }

  static @Nullable Finding run(Job job, Claim claim) {
    Symbols text = claim.text();
    try (LastToFirst mapping = new LastToFirst(job, text::symbol, claim.rows(), text.width())) {
      OrderCheck check = new OrderCheck(job, claim, mapping);
      Finding finding = check.checkEnds(job);
      if (finding == null) {
        job.forEach(claim.blocks(), () -> check.new Worker());
        finding = check.order.get();
      }
      return finding == null ? check.symbols.get() : finding;
    }
  }

  /** Checks the rows that no other leads to: the terminators', or else the last symbol's. */
  private @Nullable Finding checkEnds(Job job) {
    if (mapping.terminators() == 0 && claim.rows() > 0) {
      long[] row = {text.symbol(text.length() - 1)};
      mapping.advance(row, 1);
      return expect(row[0], text.length() - 1);
    }
    Documents documents = text.documents();
    Finding finding = null;
    for (long row = 0; finding == null && row < mapping.terminators(); row++) {
      job.checkpoint(row);
      finding = expect(row, documents == null ? text.length() : documents.end(row));
    }
    return finding;
  }

  private @Nullable Finding expect(long row, long position) {
    long found = claim.position(row);
    return found == position ? null : Finding.mismatch(Subject.POSITIONS, row, found, position);
  }

  /**
   * Explains why row {@code source} leads to a row that does not hold the position before its own.
   * Either may be the wrong one, so a few suffixes around both are compared outright.
   */
  private Finding diagnose(long source, long target) {
    for (long row : new long[] {source, source + 1, target, target + 1}) {
      Finding finding = row < claim.rows() ? compareWithPrevious(row) : null;
      if (finding != null) {
        return finding;
      }
    }
    long position = claim.position(source);
    return new Finding(
        Subject.POSITIONS,
        source,
        target < claim.rows()
            ? "it holds %d, which puts %d in row %d, but that row holds %d"
                .formatted(position, position - 1, target, claim.position(target))
            : "it holds %d, which leaves no row for %d".formatted(position, position - 1));
  }

  private @Nullable Finding compareWithPrevious(long row) {
    long position = claim.position(row);
    if (!claim.isPosition(position)) {
      return outOfRange(row);
    }
    long previous = row == 0 ? -1 : claim.position(row - 1);
    if (!claim.isPosition(previous)) {
      return null;
    }
    if (previous == position) {
      return new Finding(
          Subject.POSITIONS, row, "it holds %d, as row %d does".formatted(position, row - 1));
    }
    return text.isLess(previous, position, text.match(previous, position, Long.MAX_VALUE))
        ? null
        : new Finding(
            Subject.POSITIONS,
            row,
            "its suffix, at %d, sorts before that of row %d, at %d"
                .formatted(position, row - 1, previous));
  }

  private Finding outOfRange(long row) {
    return new Finding(
        Subject.POSITIONS,
        row,
        "it holds %s, but the last position is %d"
            .formatted(Long.toUnsignedString(claim.position(row)), claim.rows() - 1));
  }

  /** Reads its blocks while the other threads read theirs, and takes its turn at the mapping. */
  private final class Worker implements LongConsumer {
    private final long[] positions = new long[BLOCK];

    /** Per row, the symbol before it, and then the row that this leads to. */
    private final long[] steps = new long[BLOCK];

    @Override
    public void accept(long block) {
      long from = block * BLOCK;
      int count = order.isBefore(from) ? 0 : readPositions(block);
      readSymbols(count);
      LongUnaryOperator bwt = claim.bwt();
      if (bwt != null && !symbols.isBefore(from)) {
        checkBwt(bwt, from, count);
      }
      turns.take(block, () -> mapping.advance(steps, count));
      checkTargets(from, count);
      phase.advance(count);
    }

    /** Returns the number of rows before the first that holds no position. */
    private int readPositions(long block) {
      int count = claim.read(block, positions);
      for (int i = 0; i < count; i++) {
        if (!claim.isPosition(positions[i])) {
          order.offer(block * BLOCK + i, outOfRange(block * BLOCK + i));
          return i;
        }
      }
      return count;
    }

    /** These reads are random. In a loop of their own, their cache misses overlap. */
    private void readSymbols(int count) {
      for (int i = 0; i < count; i++) {
        steps[i] = positions[i] == 0 ? -1 : text.stored(positions[i] - 1);
      }
      for (int i = 0; text.documents() != null && i < count; i++) {
        if (steps[i] == 0) {
          steps[i] = text.symbol(positions[i] - 1);
        }
      }
    }

    private void checkBwt(LongUnaryOperator bwt, long from, int count) {
      for (int i = 0; i < count; i++) {
        long symbol = positions[i] == 0 ? text.symbol(claim.rows() - 1) : steps[i];
        long expected = symbol < 0 ? claim.terminator() : symbol;
        long found = bwt.applyAsLong(from + i);
        if (found != expected) {
          symbols.offer(from + i, Finding.mismatch(Subject.BWT, from + i, found, expected));
          return;
        }
      }
    }

    private void checkTargets(long from, int count) {
      for (int i = 0; i < count; i++) {
        long target = steps[i];
        if (target >= claim.rows() || (target >= 0 && claim.position(target) != positions[i] - 1)) {
          order.offer(from + i, diagnose(from + i, target));
          return;
        }
      }
    }
  }
}
