package org.sufsel.dedup;

import java.util.Arrays;
import org.sufsel.text.Symbols;

/**
 * Spreads the pieces of a few very common keys over all partitions, and passes the others on.
 *
 * <p>A cutter skips the inside of a paragraph that every document has. But at its edges, pieces
 * have their core in the paragraph and differ beyond it, so one key gets a piece from each
 * document. Here each window of such a piece becomes a piece of its own, keyed by a hash of all of
 * it. A cache of those windows settles the common ones at once, so that no new key is hot.
 *
 * <p>Equal windows have one core, so they are all split or none is, and still meet under one key.
 */
final class HotKeys implements Cutter.Sink {
  private static final int CACHE_ENTRIES = 1 << 16;
  private static final int FILTER_WORDS = 1 << 12;
  private static final int TAG_BITS = Long.SIZE - Symbols.POSITION_BITS;
  private static final long TAG = (1L << TAG_BITS) - 1;

  private final Symbols text;
  private final Words words;
  private final Shape shape;
  private final long[] keys;
  private final PieceSink pieces;
  private final MatchSink matches;

  /** A bit for each key, which spares nearly all searches. */
  private final long[] filter = new long[FILTER_WORDS];

  /** Each entry is a window's position, above a tag from its hash. */
  private final long[] cache;

  /** Splits the pieces of {@code keys}, which ascend. */
  HotKeys(Symbols text, Shape shape, long[] keys, PieceSink pieces, MatchSink matches) {
    this.text = text;
    this.words = Words.of(text);
    this.shape = shape;
    this.keys = keys;
    this.pieces = pieces;
    this.matches = matches;
    this.cache = new long[keys.length == 0 ? 0 : CACHE_ENTRIES];
    for (long key : keys) {
      filter[Hashes.scale(key, FILTER_WORDS)] |= bit(key);
    }
  }

  @Override
  public void piece(long key, long piece) {
    boolean hot =
        (filter[Hashes.scale(key, FILTER_WORDS)] & bit(key)) != 0
            && Arrays.binarySearch(keys, key) >= 0;
    if (!hot) {
      pieces.piece(key, piece);
      return;
    }
    long last = Piece.anchor(piece) - Piece.near(piece);
    for (long window = Piece.start(piece); window <= last; window++) {
      split(window);
    }
  }

  @Override
  public void match(long copy, long source, long count) {
    matches.match(copy, source, count);
  }

  private void split(long window) {
    int length = shape.length();
    long hash = words.hash(shape.seed(), window, length);
    int slot = Hashes.scale(hash, CACHE_ENTRIES);
    long earlier = cache[slot] >>> TAG_BITS;
    if (((cache[slot] ^ hash) & TAG) == 0
        && earlier < window
        && text.match(window, earlier, length) == length) {
      matches.match(window, earlier, 1);
    } else {
      cache[slot] = window << TAG_BITS | (hash & TAG);
      pieces.piece(shape.key(hash, 1), Piece.of(window, 0, 0));
    }
  }

  private static long bit(long key) {
    return 1L << (key >>> 16);
  }
}
