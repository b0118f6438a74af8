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
 * for one cache miss after another. So it is cut into <em>chains</em> at every 256th row, and many
 * chains are walked at once, on all threads: once to learn their lengths and order, and once to
 * write.
 *
 * <p>LF is injective and maps no row to a terminator's, so every walk ends. The input is a BWT
 * exactly if the documents' walks visit every row, so that no separate cycle remains.
 */
public final class BwtInverter {
  private static final int CUT_BITS = 8;
  private static final int LANES = 512;
  private static final int BLOCK = 1 << 12;
  private static final ValueLayout.OfShort U16 =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final ValueLayout.OfInt U32 =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private final Job job;
  private final StoredBwt column;
  private final long rows;
  private final int width;
  private final MemorySegment text;

  /**
   * Per row, LF: the row of the suffix that starts one symbol earlier, or -1 at a document's start.
   */
  private final OffHeapArray lf;

  /** Chains {@code [0, documents)} start at the terminators' rows, and the others at the cuts. */
  private final long documents;

  private final long firstCut;

  /** Per chain, at first its length, and then the text position from which it writes backwards. */
  private final OffHeapArray extents;

  /**
   * Per chain, the next chain. A document's last chain holds {@code ~row}, which is negative, for
   * the row of the document's first position.
   */
  private final OffHeapArray links;

  private BwtInverter(Job job, StoredBwt column) {
    this.job = job;
    this.column = column;
    this.rows = column.rows();
    this.width = column.stored().width();
    this.text = job.workspace().allocate(rows * width).bytes();
    this.lf = job.workspace().numbers(rows, rows);
    this.documents = mapRows();
    this.firstCut = Math.ceilDiv(documents, 1L << CUT_BITS);
    long chains = documents + Math.ceilDiv(rows, 1L << CUT_BITS) - firstCut;
    this.extents = job.workspace().numbers(chains, rows);
    this.links = job.workspace().numbers(chains, rows);
  }

  /**
   * Returns the text, which lasts as long as the job. Only a collection's terminators are in it.
   *
   * @throws IllegalArgumentException if the column is no text's BWT
   */
  public static MemorySegment run(Job job, StoredBwt column) {
    BwtInverter inverter = new BwtInverter(job, column);
    inverter.walk("tracing", false);
    inverter.placeChains();
    inverter.walk("inverting", true);
    long length = inverter.rows - (column.form() == StoredBwt.Form.COLLECTION ? 0 : 1);
    return inverter.text.asSlice(0, length * inverter.width);
  }

  /** Fills {@link #lf}, and returns the number of documents. */
  private long mapRows() {
    try (LfMapping mapping = new LfMapping(job, column::symbol, rows, width)) {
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

  private void mapBlock(LfMapping mapping, long from, long[] block, int count) {
    for (int i = 0; i < count; i++) {
      block[i] = column.symbol(from + i);
    }
    mapping.advance(block, count);
    for (int i = 0; i < count; i++) {
      lf.set(from + i, block[i]);
    }
  }

  private void walk(String name, boolean writing) {
    Job.Phase phase = job.phase(name, rows);
    job.forEach(Math.ceilDiv(links.length(), LANES), () -> new ChainWalker(phase, writing));
  }

  /** Turns the chains' lengths into positions, and checks that the documents cover every row. */
  private void placeChains() {
    long start = 0;
    for (long document = 0; document < documents; document++) {
      job.checkpoint(document);
      long end = start;
      long chain = document;
      for (; chain >= 0; chain = links.get(chain)) {
        end += extents.get(chain);
      }
      if (document == 0 && column.primary() != StoredBwt.UNKNOWN && ~chain != column.primary()) {
        throw new IllegalArgumentException(
            "its first document starts in row %d, not at the primary index %d"
                .formatted(~chain, column.primary()));
      }
      put(end, column.terminator());
      start = end + 1;
      for (chain = document; chain >= 0; chain = links.get(chain)) {
        long length = extents.get(chain);
        extents.set(chain, end);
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

  /** Walks up to {@link #LANES} chains in lockstep, so that their cache misses overlap. */
  private final class ChainWalker implements LongConsumer {
    private final Job.Phase phase;
    private final boolean writing;
    private final long[] chains = new long[LANES];
    private final long[] current = new long[LANES];
    private final long[] next = new long[LANES];
    private final long[] symbols = new long[LANES];

    ChainWalker(Job.Phase phase, boolean writing) {
      this.phase = phase;
      this.writing = writing;
    }

    @Override
    public void accept(long task) {
      int lanes = (int) Math.min(LANES, links.length() - task * LANES);
      for (int i = 0; i < lanes; i++) {
        chains[i] = task * LANES + i;
        current[i] =
            chains[i] < documents ? chains[i] : (chains[i] - documents + firstCut) << CUT_BITS;
      }
      long visited = 0;
      for (long step = 1; lanes > 0; step++) {
        job.checkpoint(step);
        visited += lanes;
        lf.gather(current, lanes, next);
        if (writing) {
          write(lanes, step);
        }
        lanes = advance(lanes, step);
      }
      phase.advance(visited);
    }

    private void write(int lanes, long step) {
      for (int i = 0; i < lanes; i++) {
        symbols[i] = column.symbol(current[i]);
      }
      for (int i = 0; i < lanes; i++) {
        if (symbols[i] >= 0) {
          put(extents.get(chains[i]) - step, symbols[i]);
        }
      }
    }

    /** Drops the chains that have ended, and returns how many go on. */
    private int advance(int lanes, long step) {
      int kept = 0;
      for (int i = 0; i < lanes; i++) {
        long row = next[i];
        // A chain ends at the start of a document, or at a multiple of 256.
        if (row >= 0 && (row & ((1 << CUT_BITS) - 1)) != 0) {
          chains[kept] = chains[i];
          current[kept++] = row;
        } else if (!writing) {
          extents.set(chains[i], row < 0 ? step - 1 : step);
          links.set(chains[i], row < 0 ? ~current[i] : (row >> CUT_BITS) - firstCut + documents);
        }
      }
      return kept;
    }
  }
}
