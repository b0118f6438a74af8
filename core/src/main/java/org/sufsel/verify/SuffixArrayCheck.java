package org.sufsel.verify;

import static org.sufsel.verify.ArraysToCheck.BLOCK;

import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sufsel.bwt.LfMapping;
import org.sufsel.job.Job;
import org.sufsel.job.Turns;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;
import org.sufsel.verify.RowFault.Subject;

/**
 * Checks a suffix array, and a BWT with it, in one pass that compares no suffixes.
 *
 * <p>An array is the suffix array if it is a permutation, its first symbols ascend, and rows with
 * the same first symbol are in the order of their suffixes one symbol on (Burkhardt and
 * Kärkkäinen). The LF mapping tests all three without the inverse array. The terminators must fill
 * the first rows, and LF must map a row that holds p to one that holds p − 1. Then every position
 * is there, by induction from the terminators down, and each symbol's rows are in the right order.
 *
 * <p>Cost: one random read of the text per row, and a counter per distinct symbol.
 */
final class SuffixArrayCheck {
  private final ArraysToCheck arrays;
  private final Symbols text;
  private final LfMapping mapping;
  private final Turns turns;
  private final Job.Phase phase;
  private final FirstFault orderFault = new FirstFault();
  private final FirstFault bwtFault = new FirstFault();

  private SuffixArrayCheck(Job job, ArraysToCheck arrays, LfMapping mapping) {
    this.arrays = arrays;
    this.text = arrays.text();
    this.mapping = mapping;
    this.turns = new Turns(job);
    this.phase = job.phase("checking the order", arrays.rows());
  }

  static @Nullable RowFault run(Job job, ArraysToCheck arrays) {
    Symbols text = arrays.text();
    try (LfMapping mapping = new LfMapping(job, text::symbol, arrays.rows(), text.width())) {
      SuffixArrayCheck check = new SuffixArrayCheck(job, arrays, mapping);
      RowFault fault = check.checkEnds(job);
      if (fault == null) {
        job.forEach(arrays.blocks(), () -> check.new Worker());
        fault = check.orderFault.get();
      }
      return fault == null ? check.bwtFault.get() : fault;
    }
  }

  /** Checks the rows that LF maps no row to: the terminators', or else the last symbol's. */
  private @Nullable RowFault checkEnds(Job job) {
    if (mapping.terminators() == 0 && arrays.rows() > 0) {
      long[] row = {text.symbol(text.length() - 1)};
      mapping.advance(row, 1);
      return expect(row[0], text.length() - 1);
    }
    Documents documents = text.documents();
    RowFault fault = null;
    for (long row = 0; fault == null && row < mapping.terminators(); row++) {
      job.checkpoint(row);
      fault = expect(row, documents == null ? text.length() : documents.end(row));
    }
    return fault;
  }

  private @Nullable RowFault expect(long row, long position) {
    long found = arrays.position(row);
    return found == position ? null : RowFault.mismatch(Subject.POSITIONS, row, found, position);
  }

  /**
   * Finds the fault when LF maps {@code source} to {@code target}, but that does not hold the
   * preceding position. Either may be the wrong one, so a few suffixes around both are compared
   * outright.
   */
  private RowFault diagnose(long source, long target) {
    for (long row : new long[] {source, source + 1, target, target + 1}) {
      RowFault fault = row < arrays.rows() ? compareWithPrevious(row) : null;
      if (fault != null) {
        return fault;
      }
    }
    long position = arrays.position(source);
    return new RowFault(
        Subject.POSITIONS,
        source,
        target < arrays.rows()
            ? "it holds %d, which puts %d in row %d, but that row holds %d"
                .formatted(position, position - 1, target, arrays.position(target))
            : "it holds %d, which leaves no row for %d".formatted(position, position - 1));
  }

  private @Nullable RowFault compareWithPrevious(long row) {
    long position = arrays.position(row);
    if (!arrays.isPosition(position)) {
      return outOfRange(row);
    }
    long previous = row == 0 ? -1 : arrays.position(row - 1);
    if (!arrays.isPosition(previous)) {
      return null;
    }
    if (previous == position) {
      return new RowFault(
          Subject.POSITIONS, row, "it holds %d, as row %d does".formatted(position, row - 1));
    }
    return text.isLess(previous, position, text.match(previous, position, Long.MAX_VALUE))
        ? null
        : new RowFault(
            Subject.POSITIONS,
            row,
            "its suffix, at %d, sorts before that of row %d, at %d"
                .formatted(position, row - 1, previous));
  }

  private RowFault outOfRange(long row) {
    return new RowFault(
        Subject.POSITIONS,
        row,
        "it holds %s, but the last position is %d"
            .formatted(Long.toUnsignedString(arrays.position(row)), arrays.rows() - 1));
  }

  /**
   * Checks blocks of rows. Only the LF step is sequential, so the threads take it in block order.
   */
  private final class Worker implements LongConsumer {
    private final long[] positions = new long[BLOCK];

    /** Per row, at first its BWT symbol, and then LF of the row. */
    private final long[] targets = new long[BLOCK];

    @Override
    public void accept(long block) {
      long from = block * BLOCK;
      int count = orderFault.isBefore(from) ? 0 : readPositions(block);
      readSymbols(count);
      LongUnaryOperator bwt = arrays.bwt();
      if (bwt != null && !bwtFault.isBefore(from)) {
        checkBwt(bwt, from, count);
      }
      turns.take(block, () -> mapping.advance(targets, count));
      checkTargets(from, count);
      phase.advance(count);
    }

    /** Returns the number of rows before the first that holds no position. */
    private int readPositions(long block) {
      int count = arrays.read(block, positions);
      for (int i = 0; i < count; i++) {
        if (!arrays.isPosition(positions[i])) {
          orderFault.offer(block * BLOCK + i, outOfRange(block * BLOCK + i));
          return i;
        }
      }
      return count;
    }

    /** These reads are random. In a loop of their own, their cache misses overlap. */
    private void readSymbols(int count) {
      for (int i = 0; i < count; i++) {
        targets[i] = positions[i] == 0 ? -1 : text.stored(positions[i] - 1);
      }
      for (int i = 0; text.documents() != null && i < count; i++) {
        if (targets[i] == 0) {
          targets[i] = text.symbol(positions[i] - 1);
        }
      }
    }

    private void checkBwt(LongUnaryOperator bwt, long from, int count) {
      for (int i = 0; i < count; i++) {
        long symbol = positions[i] == 0 ? text.symbol(arrays.rows() - 1) : targets[i];
        long expected = symbol < 0 ? arrays.terminator() : symbol;
        long found = bwt.applyAsLong(from + i);
        if (found != expected) {
          bwtFault.offer(from + i, RowFault.mismatch(Subject.BWT, from + i, found, expected));
          return;
        }
      }
    }

    private void checkTargets(long from, int count) {
      for (int i = 0; i < count; i++) {
        long target = targets[i];
        if (target >= arrays.rows()
            || (target >= 0 && arrays.position(target) != positions[i] - 1)) {
          orderFault.offer(from + i, diagnose(from + i, target));
          return;
        }
      }
    }
  }
}
