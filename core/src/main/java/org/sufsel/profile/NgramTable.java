package org.sufsel.profile;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Symbols;

/**
 * Gives the entropies of low orders exactly and without sorting, by counting each symbol together
 * with the one or two that follow it.
 *
 * <p>Symbols become digits, with 0 for a terminator. A cell's index is the digits of a context,
 * followed by the digit of the symbol before it. So equal contexts are adjacent and nest as in the
 * BWT, and {@link ContextEntropies} reads the cells as if they were rows.
 */
final class NgramTable {
  private static final int MAX_ORDER = 2;

  /** Just enough for order 2 of bytes. */
  private static final int MAX_CELLS = 257 * 257 * 257;

  /** With more distinct symbols, even finding the alphabet would miss the cache at every step. */
  private static final int MAX_ALPHABET = 1 << 20;

  private final Job job;
  private final Symbols text;
  private final long rows;

  /** The digits of wide symbols. A byte's digit is its value plus one. */
  private final SymbolCounts alphabet;

  private final int radix;
  private final int order;

  private NgramTable(Job job, Symbols text, long rows, SymbolCounts alphabet) {
    this.job = job;
    this.text = text;
    this.rows = rows;
    this.alphabet = alphabet;
    this.radix = 1 + (text.width() == 1 ? 256 : (int) alphabet.size());
    int fitting = MAX_ORDER;
    while (Math.pow(radix, fitting + 1) > MAX_CELLS) {
      fitting--;
    }
    this.order = fitting;
  }

  /** The bits per symbol of each order from 0 whose table fits. */
  static List<Double> entropies(Job job, Symbols text, long rows) {
    try (SymbolCounts alphabet = new SymbolCounts(job.workspace())) {
      if (text.width() > 1) {
        job.countPass(text.bytes().byteSize());
        for (long at = 0; at < text.length() && alphabet.size() <= MAX_ALPHABET; at++) {
          job.checkpoint(at);
          alphabet.add(text.stored(at), 1);
        }
      }
      return alphabet.size() > MAX_ALPHABET
          ? List.of()
          : new NgramTable(job, text, rows, alphabet).entropies();
    }
  }

  /** Counts on as many threads as there is memory for private tables, then sums the tables. */
  private List<Double> entropies() {
    int cells = Math.powExact(radix, order + 1);
    long affordable = job.workspace().available() / cells / OffHeapArray.widthFor(rows);
    int count = Math.clamp(Math.min(affordable, rows / cells / 4), 1, job.threads());
    List<OffHeapArray> tables = new ArrayList<>();
    while (tables.size() < count) {
      tables.add(job.workspace().numbers(cells, rows));
    }
    Job.Phase phase = job.phase("counting", rows);
    job.countPass(text.bytes().byteSize());
    job.forEach(
        count,
        () -> i -> count(rows * i / count, rows * (i + 1) / count, tables.get((int) i), phase));
    OffHeapArray sum = tables.removeFirst();
    for (OffHeapArray table : tables) {
      job.inBlocks(cells, (from, length) -> addInto(sum, table, from, length));
      table.close();
    }
    try (sum) {
      return read(sum);
    }
  }

  private void count(long from, long to, OffHeapArray table, Job.Phase phase) {
    long[] symbols = new long[8 * Job.BLOCK];
    int[] digits = new int[1 + symbols.length];
    for (long start = from; start < to; start += symbols.length - 1) {
      int length = (int) Math.min(symbols.length - 1, to - start);
      text.copySymbols(start, symbols);
      digits[0] = digit(text.symbol(Math.floorMod(start - 1, rows)));
      toDigits(symbols, digits);
      tally(digits, length, table);
      phase.advance(length);
    }
  }

  private void toDigits(long[] symbols, int[] digits) {
    for (int i = 0; i < symbols.length; i++) {
      digits[i + 1] = digit(symbols[i]);
    }
  }

  private int digit(long symbol) {
    return symbol < 0 ? 0 : 1 + (int) (text.width() == 1 ? symbol : alphabet.entryOf(symbol));
  }

  /** In {@code digits}, entry i is the symbol before the context at i + 1 and i + 2. */
  private void tally(int[] digits, int length, OffHeapArray table) {
    int first = order == 0 ? 0 : Math.powExact(radix, order);
    int second = order == 2 ? radix : 0;
    for (int i = 0; i < length; i++) {
      table.getAndAdd(digits[i + 1] * first + digits[i + 2] * second + digits[i], 1);
    }
  }

  private static void addInto(OffHeapArray sum, OffHeapArray table, long from, int length) {
    for (int i = 0; i < length; i++) {
      sum.getAndAdd(from + i, table.get(from + i));
    }
  }

  private List<Double> read(OffHeapArray table) {
    try (ContextEntropies entropies = new ContextEntropies(job.workspace(), order)) {
      int previous = 0;
      for (int cell = nextUsed(table, 0); cell >= 0; cell = nextUsed(table, cell + 1)) {
        entropies.add(shared(previous, cell), cell % radix, table.get(cell));
        previous = cell;
      }
      return entropies.finish();
    }
  }

  private static int nextUsed(OffHeapArray table, int from) {
    for (int cell = from, cells = (int) table.length(); cell < cells; cell++) {
      if (table.get(cell) != 0) {
        return cell;
      }
    }
    return -1;
  }

  /** The common prefix of two cells' contexts, in which terminators match nothing. */
  private int shared(int a, int b) {
    int shared = 0;
    for (int unit = Math.powExact(radix, order); shared < order; unit /= radix, shared++) {
      if (a / unit != b / unit || a / unit % radix == 0) {
        break;
      }
    }
    return shared;
  }
}
