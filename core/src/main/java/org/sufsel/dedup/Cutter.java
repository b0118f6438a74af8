package org.sufsel.dedup;

import java.util.function.LongConsumer;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * The sequential pass: cuts windows into pieces, and hands each on under the key of its core.
 *
 * <p>A small cache remembers where earlier pieces were. If it leads to a copy, that is followed to
 * its end, reported and skipped, which disposes of runs, periods and most boilerplate. The cache is
 * only a hint, so it may forget anything, and may serve one text after another.
 *
 * <p>An instance serves one thread.
 */
final class Cutter {
  /** Takes each window once, in text order: in a piece, or as the copy of an earlier one. */
  interface Sink extends PieceSink, MatchSink {
    /** Whether windows from {@code copy} on may be reported as copies from {@code source} on. */
    default boolean maySkip(long copy, long source) {
      return true;
    }
  }

  /** So many pieces take each step together, so that their cache misses overlap. */
  private static final int BATCH = 32;

  /** A copy is followed this far at most, so that progress is reported now and then. */
  private static final long MAX_SKIP = 1 << 24;

  private static final long PROGRESS_STEP = 1 << 18;
  private static final int TAG_BITS = Long.SIZE - Symbols.POSITION_BITS;
  private static final long TAG = (1L << TAG_BITS) - 1;

  /** One piece in 64 is rare. Those have half the cache, where they stay 64 times as long. */
  private static final int RARE = 63;

  private final Shape shape;
  private final Block block;

  /** Each entry is a piece's first window, above a tag from its hash. */
  private final long[] cache;

  private final long[] keys = new long[BATCH];
  private final long[] guesses = new long[BATCH];

  /** A cutter whose cache has {@code cacheEntries}, which is a power of two from 2. */
  Cutter(Shape shape, int cacheEntries) {
    this.shape = shape;
    this.block = new Block(shape);
    this.cache = new long[cacheEntries];
  }

  static long bytes(int cacheEntries) {
    return Block.BYTES + (long) cacheEntries * Long.BYTES;
  }

  /**
   * Cuts the windows of {@code text} that start in {@code [from, to)}. The text may be any stretch
   * of a larger one: keys and anchors depend only on what is in each window.
   *
   * @param progress takes the number of positions done since its last call, and may throw to cancel
   */
  void scan(Symbols text, long from, long to, Sink sink, LongConsumer progress) {
    long end = Math.min(to, text.length() - shape.length() + 1);
    long reported = from;
    if (from < end) {
      VectorWarmUp.expect(end - from);
      Scan scan = new Scan(text, from, end, sink);
      while (scan.next < end) {
        if (scan.next - reported >= PROGRESS_STEP) {
          progress.accept(scan.next - reported);
          reported = scan.next;
        }
        scan.cutBlock();
      }
    }
    progress.accept(to - reported);
  }

  /** The place that one scan has reached. */
  private final class Scan {
    private final Symbols text;
    private final long to;
    private final Sink sink;

    /** The first window that the sink has not had. */
    private long next;

    private long document;

    /** The first window that does not fit the document. */
    private long stop;

    Scan(Symbols text, long from, long to, Sink sink) {
      this.text = text;
      this.to = to;
      this.sink = sink;
      Documents documents = text.documents();
      this.next = from;
      this.document = documents == null ? 0 : documents.at(from);
      this.stop = text.end(from) - shape.length() + 1;
      leaveFinishedDocuments();
    }

    void cutBlock() {
      long base = next;
      int pieces = block.load(text.bytes(), base, (int) Math.min(block.capacity(), to - base));
      for (int piece = 0; piece < pieces; ) {
        if (base + block.start(piece + 1) <= next) {
          piece++;
          continue;
        }
        int count = Math.min(BATCH, pieces - piece);
        hash(piece, count);
        guess(base, piece, count);
        emit(base, piece, count);
        piece += count;
      }
    }

    /** Sets the keys, and in place of the guesses a hash of each whole piece. */
    private void hash(int first, int count) {
      for (int i = 0; i < count; i++) {
        long hash = block.coreHash(first + i);
        keys[i] = shape.key(hash, 1);
        guesses[i] = hash + block.endsHash(first + i);
      }
    }

    /** Puts each piece in the cache, and guesses the distance to a copy. It is 0 for none. */
    private void guess(long base, int first, int count) {
      int half = cache.length >> 1;
      for (int i = 0; i < count; i++) {
        long hash = guesses[i];
        int ifRare = (((int) (hash >>> 50) & RARE) - 1) >> 31;
        int slot = (half & ifRare) | ((int) (hash >>> TAG_BITS) & (half - 1));
        long entry = (base + block.start(first + i)) << TAG_BITS | (hash & TAG);
        long difference = entry - cache[slot];
        cache[slot] = entry;
        // Without a branch: the tags are equal ? the distance : 0.
        guesses[i] = (difference >> TAG_BITS) & (((difference & TAG) - 1) >> 63);
      }
    }

    /** Clips the pieces to their documents, and follows the guesses that prove right. */
    private void emit(long base, int first, int count) {
      for (int i = 0; i < count; i++) {
        long end = base + block.start(first + i + 1);
        while (next < end) {
          if (guesses[i] <= 0 || !skip(next - guesses[i])) {
            long anchor = base + block.anchor(first + i);
            long last = Math.min(end, stop) - 1;
            sink.piece(keys[i], Piece.of(anchor, (int) (anchor - last), (int) (anchor - next)));
            next = last + 1;
          }
          if (next >= stop) {
            leaveFinishedDocuments();
          }
        }
      }
    }

    /** Skips the windows that equal those from {@code source} on, and says if there were any. */
    private boolean skip(long source) {
      if (source < 0 || !sink.maySkip(next, source)) {
        return false;
      }
      long rest = shape.length() - 1L;
      long count = text.match(next, source, Math.min(to - next, MAX_SKIP) + rest) - rest;
      if (count <= 0) {
        return false;
      }
      sink.match(next, source, count);
      next += count;
      return true;
    }

    /** Moves on to a window that fits its document, or else to the end. */
    private void leaveFinishedDocuments() {
      Documents documents = text.documents();
      while (next >= stop && next < to) {
        if (documents == null || ++document == documents.count()) {
          next = to;
        } else {
          next = documents.start(document);
          stop = documents.end(document) - shape.length() + 1;
        }
      }
    }
  }
}
