package org.sufsel.dedup;

import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/** The windows {@code [from, to)} of a query, in an index: all that one pass looks for. */
record QueryStretch(WindowIndex index, long from, long to, boolean last) implements AutoCloseable {
  /** A full index ends the cutting within this many windows. */
  private static final long SLICE = 1 << 16;

  /** Indexes the windows from {@code from} on, as far as {@code maxNodes} hold them. */
  static QueryStretch of(
      Job job, Symbols query, Shape shape, Cutter cutter, long from, int maxNodes) {
    // A query may need more nodes than expected. Indexing again is cheaper than another pass.
    for (int nodes = Math.min(maxNodes, nodes(shape, query.length() - from)); ; nodes *= 2) {
      Filler filler = new Filler(new WindowIndex(job.workspace(), query, shape, nodes), from);
      Job.Phase phase = job.phase("indexing", query.length() - from);
      for (long at = from; at < Math.min(query.length(), filler.refused); at += SLICE) {
        cutter.scan(query, at, Math.min(query.length(), at + SLICE), filler, phase::advance);
      }
      boolean last = filler.refused == Long.MAX_VALUE;
      if (last || nodes == maxNodes) {
        return new QueryStretch(filler.index, from, last ? query.length() : filler.refused, last);
      }
      filler.index.close();
    }
  }

  /** The size of index that is tried first for so many symbols. */
  static int nodes(Shape shape, long symbols) {
    long pieces = shape.pieces(symbols);
    return Limits.powerOfTwo(
        2 * (pieces + pieces / 8 + WindowIndex.MIN_NODES), WindowIndex.MAX_NODES);
  }

  @Override
  public void close() {
    index.close();
  }

  /** Adds pieces until one does not fit. A copy within the stretch needs no node of its own. */
  private static final class Filler implements Cutter.Sink {
    private final WindowIndex index;
    private final long from;

    /** The first window that had no room. */
    private long refused = Long.MAX_VALUE;

    Filler(WindowIndex index, long from) {
      this.index = index;
      this.from = from;
    }

    @Override
    public void piece(long key, long piece) {
      if (refused == Long.MAX_VALUE && !index.add(key, piece, this)) {
        refused = Piece.start(piece);
      }
    }

    @Override
    public void match(long copy, long source, long count) {}

    @Override
    public boolean maySkip(long copy, long source) {
      return source >= from;
    }
  }
}
