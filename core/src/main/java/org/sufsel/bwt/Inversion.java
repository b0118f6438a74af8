package org.sufsel.bwt;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

/**
 * Recovers a text from its BWT, in linear time.
 *
 * <p>From a terminator's row, the LF mapping spells its document backwards. That walk would wait
 * for one cache miss after another. So it is cut into <em>legs</em> at every 256th row, and many
 * legs are walked at once, on all threads: once to learn their lengths and order, and once to
 * write.
 *
 * <p>No two rows lead to the same row, and none leads to a terminator's. So every walk ends. The
 * column is a BWT exactly if the documents' walks cover it, leaving no cycle aside.
 */
public final class Inversion {
  private static final int LEG_BITS = 8;
  private static final int LANES = 512;
  private static final int BLOCK = 1 << 12;
  private static final ValueLayout.OfShort U16 =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final ValueLayout.OfInt U32 =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private final Job job;
  private final LastColumn column;
  private final long rows;
  private final int width;
  private final MemorySegment text;

  /** Per row, the row of the suffix that starts one symbol earlier, or -1 at a document's start. */
  private final OffHeapArray earlier;

  /** Legs {@code [0, documents)} start at the terminators' rows, and the others at the cuts. */
  private final long documents;

  private final long firstCut;

  /** Per leg, at first its length, and then the position at which it starts. */
  private final OffHeapArray extents;

  /** Per leg, the one that follows it, or else the complement of the row where it ends. */
  private final OffHeapArray links;

  private Inversion(Job job, LastColumn column) {
    this.job = job;
    this.column = column;
    this.rows = column.rows();
    this.width = column.stored().width();
    this.text = job.workspace().allocate(rows * width).bytes();
    this.earlier = job.workspace().numbers(rows, rows);
    this.documents = mapRows();
    this.firstCut = Math.ceilDiv(documents, 1L << LEG_BITS);
    long legs = documents + Math.ceilDiv(rows, 1L << LEG_BITS) - firstCut;
    this.extents = job.workspace().numbers(legs, rows);
    this.links = job.workspace().numbers(legs, rows);
  }

  /**
   * Returns the text, which lasts as long as the job. Only a collection's terminators are in it.
   *
   * @throws IllegalArgumentException if the column is no text's BWT
   */
  public static MemorySegment run(Job job, LastColumn column) {
    Inversion inversion = new Inversion(job, column);
    inversion.walk("tracing", false);
    inversion.placeLegs();
    inversion.walk("inverting", true);
    long length = inversion.rows - (column.form() == LastColumn.Form.COLLECTION ? 0 : 1);
    return inversion.text.asSlice(0, length * inversion.width);
  }

  /** Fills {@link #earlier}, and returns the number of documents. */
  private long mapRows() {
    try (LastToFirst mapping = new LastToFirst(job, column::symbol, rows, width)) {
      Job.Phase phase = job.phase("linking rows", rows);
      long[] block = new long[BLOCK];
      for (long from = 0; from < rows; from += BLOCK) {
        int count = (int) Math.min(BLOCK, rows - from);
        mapBlock(mapping, from, block, count);
        phase.advance(count);
      }
      return mapping.terminators();
    }
  }

  private void mapBlock(LastToFirst mapping, long from, long[] block, int count) {
    for (int i = 0; i < count; i++) {
      block[i] = column.symbol(from + i);
    }
    mapping.advance(block, count);
    for (int i = 0; i < count; i++) {
      earlier.set(from + i, block[i]);
    }
  }

  private void walk(String name, boolean writing) {
    Job.Phase phase = job.phase(name, rows);
    job.forEach(Math.ceilDiv(links.length(), LANES), () -> new Walkers(phase, writing));
  }

  /** Turns the legs' lengths into positions, and checks that the documents cover every row. */
  private void placeLegs() {
    long start = 0;
    for (long document = 0; document < documents; document++) {
      job.checkpoint(document);
      long end = start;
      long leg = document;
      for (; leg >= 0; leg = links.get(leg)) {
        end += extents.get(leg);
      }
      if (document == 0 && column.primary() != LastColumn.UNKNOWN && ~leg != column.primary()) {
        throw new IllegalArgumentException(
            "its first document starts in row %d, not at the primary index %d"
                .formatted(~leg, column.primary()));
      }
      put(end, column.terminator());
      start = end + 1;
      for (leg = document; leg >= 0; leg = links.get(leg)) {
        long length = extents.get(leg);
        extents.set(leg, end);
        end -= length;
      }
    }
    if (start != rows) {
      throw new IllegalArgumentException(
          "it is no text's BWT: its rows spell only %d of its %d symbols"
              .formatted(start - documents, rows - documents));
    }
  }

  private void put(long position, long symbol) {
    switch (width) {
      case 1 -> text.set(ValueLayout.JAVA_BYTE, position, (byte) symbol);
      case 2 -> text.set(U16, position << 1, (short) symbol);
      default -> text.set(U32, position << 2, (int) symbol);
    }
  }

  /** One thread's legs, a lane each, which take their steps together. */
  private final class Walkers implements LongConsumer {
    private final Job.Phase phase;
    private final boolean writing;
    private final long[] legs = new long[LANES];
    private final long[] current = new long[LANES];
    private final long[] next = new long[LANES];
    private final long[] symbols = new long[LANES];

    Walkers(Job.Phase phase, boolean writing) {
      this.phase = phase;
      this.writing = writing;
    }

    @Override
    public void accept(long task) {
      int lanes = (int) Math.min(LANES, links.length() - task * LANES);
      for (int i = 0; i < lanes; i++) {
        legs[i] = task * LANES + i;
        current[i] = legs[i] < documents ? legs[i] : (legs[i] - documents + firstCut) << LEG_BITS;
      }
      long visited = 0;
      for (long step = 1; lanes > 0; step++) {
        job.checkpoint(step);
        visited += lanes;
        look(lanes);
        if (writing) {
          write(lanes, step);
        }
        lanes = advance(lanes, step);
      }
      phase.advance(visited);
    }

    /** These reads are random. In a loop of their own, their cache misses overlap. */
    private void look(int lanes) {
      for (int i = 0; i < lanes; i++) {
        next[i] = earlier.get(current[i]);
      }
    }

    private void write(int lanes, long step) {
      for (int i = 0; i < lanes; i++) {
        symbols[i] = column.symbol(current[i]);
      }
      for (int i = 0; i < lanes; i++) {
        if (symbols[i] >= 0) {
          put(extents.get(legs[i]) - step, symbols[i]);
        }
      }
    }

    /** Drops the legs that have ended, and returns how many go on. */
    private int advance(int lanes, long step) {
      int kept = 0;
      for (int i = 0; i < lanes; i++) {
        long row = next[i];
        if (row >= 0 && (row & ((1 << LEG_BITS) - 1)) != 0) {
          legs[kept] = legs[i];
          current[kept++] = row;
        } else if (!writing) {
          extents.set(legs[i], row < 0 ? step - 1 : step);
          links.set(legs[i], row < 0 ? ~current[i] : (row >> LEG_BITS) - firstCut + documents);
        }
      }
      return kept;
    }
  }
}
