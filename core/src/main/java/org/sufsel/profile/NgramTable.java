package org.sufsel.profile;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * Gives the entropies of low orders exactly and without sorting, by counting each symbol together
 * with the one or two that follow it.
 *
 * <p>Symbols become digits, with 0 for a terminator. A cell's index is the digits of a context,
 * followed by the digit of the symbol before it. So equal contexts are adjacent and nest as in the
 * BWT, and {@link ContextEntropies} reads the cells as if they were rows.
 *
 * <p>Most cells stay empty, so a cell is one byte, which is quick to clear, to cache and to skip.
 * What overflows it is carried into a hash table. Each thread has cells of its own. If the budget
 * cannot hold all cells, each pass over the text counts one range of them.
 */
final class NgramTable {
  private static final int MAX_ORDER = 2;
  private static final int BYTE_RADIX = 257;

  /** Just enough for order 2 of bytes. */
  private static final int MAX_CELLS = BYTE_RADIX * BYTE_RADIX * BYTE_RADIX;

  /** The least that a pass counts, which bounds the passes at 17. */
  private static final int MIN_CELLS = 1 << 20;

  /** With more distinct symbols, even finding the alphabet would miss the cache at every step. */
  private static final int MAX_ALPHABET = 1 << 20;

  private static final int BLOCK = 1 << 12;
  private static final int QUARTER = BLOCK / Integer.BYTES;
  private static final int BLOCKS_PER_TASK = 64;
  private static final ValueLayout.OfInt INT =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** A thread's buffers for one block. */
  private static final int BUFFER_BYTES = 2 * Integer.BYTES * BLOCK;

  /** The memory that a count needs. */
  static final long LEAST_BYTES = 2L * (MIN_CELLS + BUFFER_BYTES);

  /** A cell that would reach 256 carries this much and keeps 1, so a used cell is never 0. */
  private static final int CARRY = 255;

  private static final byte[] EMPTY_CELLS = new byte[BLOCK];

  private final Job job;
  private final Symbols text;
  private final long rows;

  /** The digits of wide symbols. A byte's digit is its value plus one. */
  private final SymbolCounts alphabet;

  private final SymbolCounts carries;
  private final int radix;
  private final int order;
  private int lastRead;

  private NgramTable(
      Job job, Symbols text, long rows, SymbolCounts alphabet, SymbolCounts carries) {
    this.job = job;
    this.text = text;
    this.rows = rows;
    this.alphabet = alphabet;
    this.carries = carries;
    this.radix = text.width() == 1 ? BYTE_RADIX : 1 + (int) alphabet.size();
    int fitting = MAX_ORDER;
    while (Math.pow(radix, fitting + 1) > MAX_CELLS) {
      fitting--;
    }
    this.order = fitting;
  }

  /** The bits per symbol of each order from 0 whose table fits. */
  static List<Double> entropies(Job job, Symbols text, long rows) {
    try (SymbolCounts alphabet = new SymbolCounts(job.workspace());
        SymbolCounts carries = new SymbolCounts(job.workspace())) {
      if (text.width() > 1) {
        job.countPass(text.bytes().byteSize());
        try (var _ = job.workspace().account(LEAST_BYTES)) { // The alphabet can move to a file.
          for (long at = 0; at < text.length() && alphabet.size() <= MAX_ALPHABET; at++) {
            job.checkpoint(at);
            alphabet.add(text.stored(at), 1);
          }
        }
      }
      return alphabet.size() > MAX_ALPHABET
          ? List.of()
          : new NgramTable(job, text, rows, alphabet, carries).entropies();
    }
  }

  private List<Double> entropies() {
    int cells = Math.powExact(radix, order + 1);
    long room = job.workspace().available() / 2; // The rest is for the carries and the contexts.
    int perPass = (int) Math.min(cells, Math.max(MIN_CELLS, room - BUFFER_BYTES));
    long bytes = (long) perPass + BUFFER_BYTES;
    // A thread's cells cost about as much to clear and to sum as half as many symbols do to count.
    int threads = Math.clamp(Math.min(room / bytes, 2 * rows / perPass), 1, job.cores());
    Job.Phase phase = job.phase("counting", rows * Math.ceilDiv(cells, perPass));
    try (var _ = job.workspace().account(threads * bytes);
        ContextEntropies entropies = new ContextEntropies(job.workspace(), order)) {
      for (int first = 0; first < cells; first += perPass) {
        carries.clear();
        count(first, Math.min(perPass, cells - first), threads, phase).readInto(entropies);
      }
      return entropies.finish();
    }
  }

  /** Counts the cells {@code [first, first + size)} in one pass. */
  private Counter count(int first, int size, int threads, Job.Phase phase) {
    job.countPass(text.bytes().byteSize());
    List<Counter> counters =
        job.forEach(
            Math.ceilDiv(rows, BLOCK * BLOCKS_PER_TASK),
            threads,
            () -> new Counter(first, size, phase));
    Counter sum = counters.getFirst();
    counters.stream().skip(1).forEach(sum::add);
    return sum;
  }

  private int digit(long symbol) {
    return symbol < 0 ? 0 : 1 + (int) (text.width() == 1 ? symbol : alphabet.entryOf(symbol));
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

  /** One thread's range of cells. */
  private final class Counter implements LongConsumer {
    private final int first;
    private final byte[] cells;
    private final Job.Phase phase;

    /** For each row of a block, the index of its cell among these. */
    private final int[] indices = new int[BLOCK];

    private final int[] overflowed = new int[BLOCK];

    Counter(int first, int size, Job.Phase phase) {
      this.first = first;
      this.cells = new byte[size];
      this.phase = phase;
    }

    @Override
    public void accept(long task) {
      long from = task * BLOCK * BLOCKS_PER_TASK;
      long to = Math.min(rows, from + BLOCK * BLOCKS_PER_TASK);
      for (long start = from; start < to; start += BLOCK) {
        if (text.width() == 1 && start > 0 && start + BLOCK + 2 <= text.length()) {
          indexBytes(start);
        } else {
          indexSymbols(start);
        }
        carry(tally(indices, (int) Math.min(BLOCK, to - start), cells, overflowed));
      }
      phase.advance(to - from);
    }

    private void indexSymbols(long start) {
      int before = digit(text.symbol(Math.floorMod(start - 1, rows)));
      int current = digit(text.symbol(start));
      for (int i = 0; i < BLOCK; i++) {
        int next = digit(text.symbol(start + i + 1));
        int context = order == 0 ? 0 : order == 1 ? current : current * radix + next;
        indices[i] = context * radix + before - first;
        before = current;
        current = next;
      }
    }

    /**
     * The same for bytes inside the text, in another order. Four bulk copies give each row an int
     * that starts with its three bytes: rows 0, 4, 8 and so on come first, and then 1, 5, 9.
     * Terminators are first taken for the zeros that they store.
     */
    private void indexBytes(long start) {
      for (int i = 0; i < Integer.BYTES; i++) {
        MemorySegment.copy(text.bytes(), INT, start - 1 + i, indices, i * QUARTER, QUARTER);
      }
      indexTrigrams(indices, (BYTE_RADIX + 1) * BYTE_RADIX + 1 - first);
      for (long end = text.end(start - 1); end <= start + BLOCK; end = text.end(end + 1)) {
        int row = (int) (end - start);
        lower(row - 1, BYTE_RADIX);
        lower(row, BYTE_RADIX * BYTE_RADIX);
        lower(row + 1, 1);
      }
    }

    private void lower(int row, int amount) {
      if (row >= 0 && row < BLOCK) {
        indices[row % Integer.BYTES * QUARTER + row / Integer.BYTES] -= amount;
      }
    }

    /** It works in place, so that the JIT makes a vector loop of it. */
    private static void indexTrigrams(int[] words, int indexOfZeros) {
      for (int i = 0; i < words.length; i++) {
        int word = words[i];
        int context = ((word >>> 8) & 0xff) * BYTE_RADIX + ((word >>> 16) & 0xff);
        words[i] = context * BYTE_RADIX + (word & 0xff) + indexOfZeros;
      }
    }

    /** Counts {@code length} rows, and returns how many cells it listed as overflowed. */
    private static int tally(int[] indices, int length, byte[] cells, int[] overflowed) {
      int count = 0;
      for (int i = 0; i < length; i++) {
        int cell = indices[i];
        if (cell >= 0 && cell < cells.length && ++cells[cell] == 0) {
          cells[cell] = 1;
          overflowed[count++] = cell;
        }
      }
      return count;
    }

    private void carry(int count) {
      synchronized (carries) {
        for (int i = 0; i < count; i++) {
          carries.add(overflowed[i], CARRY);
        }
      }
    }

    void add(Counter other) {
      for (int cell = other.nextUsed(0); cell >= 0; cell = other.nextUsed(cell + 1)) {
        int sum = Byte.toUnsignedInt(cells[cell]) + Byte.toUnsignedInt(other.cells[cell]);
        if (sum > CARRY) {
          carries.add(cell, CARRY);
          sum -= CARRY;
        }
        cells[cell] = (byte) sum;
      }
    }

    void readInto(ContextEntropies entropies) {
      for (int cell = nextUsed(0); cell >= 0; cell = nextUsed(cell + 1)) {
        job.checkpoint();
        long entry = carries.entryOf(cell);
        long count = Byte.toUnsignedInt(cells[cell]) + (entry < 0 ? 0 : carries.count(entry));
        entropies.add(shared(lastRead, first + cell), (first + cell) % radix, count);
        lastRead = first + cell;
      }
    }

    private int nextUsed(int from) {
      for (int at = from; at < cells.length; at += BLOCK) {
        int length = Math.min(BLOCK, cells.length - at);
        int empty = Arrays.mismatch(cells, at, at + length, EMPTY_CELLS, 0, length);
        if (empty >= 0) {
          return at + empty;
        }
      }
      return -1;
    }
  }
}
