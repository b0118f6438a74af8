package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.Numbers;

/**
 * Names the pieces between valleys when few of them differ, as in most real texts. One pass in text
 * order looks each piece up in a hash table, and only the distinct ones are sorted. That spares two
 * passes of {@link Induction}, and a third of the whole sort.
 */
final class PieceDictionary implements AutoCloseable {
  /** The distinct pieces must be this many times fewer than the letters of the text. */
  private static final int SPARSITY = 48;

  /** Written end to end, they must be this many times shorter than the text. */
  private static final int SHRINKAGE = 5;

  /** A longer search means that fingerprints collide, so the dictionary is given up. */
  private static final int MAX_PROBES = 100;

  private final Job job;
  private final Letters text;
  private final Numbers array;

  /** Open addressing. A slot holds a piece's number plus one. */
  private final Numbers table;

  private final int tableBits;

  /** Per distinct piece. */
  private final Numbers fingerprints;

  private final Numbers starts;
  private final Numbers lengths;
  private long pieces;
  private long letters;
  private long valleys;
  private long previousValley;
  private boolean givenUp;

  PieceDictionary(Job job, Letters text, Numbers array) {
    this.job = job;
    this.text = text;
    this.array = array;
    long capacity = text.length() / SPARSITY + 1;
    this.tableBits = Long.SIZE - Long.numberOfLeadingZeros(capacity) + 1;
    this.table = job.workspace().numbers(1L << tableBits, capacity);
    this.fingerprints = job.workspace().longs(capacity);
    this.starts = job.workspace().numbers(capacity, text.length());
    this.lengths = job.workspace().numbers(capacity, text.length());
  }

  /**
   * Leaves the names at the back of the array, in text order. If too many pieces differ, it leaves
   * the array all zeros and returns false.
   */
  boolean write() {
    Valleys.forEach(job, text, (found, count, _) -> enter(found, count));
    Numbers names = array.slice(text.length() - valleys, text.length());
    if (givenUp) {
      names.clear(0, valleys);
      return false;
    }
    try (Numbers ranks = rankPieces()) {
      InducedSort.lookUpAll(job, names, ranks);
    }
    return true;
  }

  long valleyCount() {
    return valleys;
  }

  long nameCount() {
    return pieces;
  }

  @Override
  public void close() {
    table.close();
    fingerprints.close();
    starts.close();
    lengths.close();
  }

  /** The last piece runs off the text and equals no other. It is number 0, and not in the table. */
  private void enter(long[] found, int count) {
    for (int i = 0; i < count && !givenUp; i++) {
      long start = found[i];
      long piece =
          valleys == 0
              ? add(start, text.length() - start, 0)
              : lookUp(start, previousValley - start + 1);
      array.set(text.length() - ++valleys, piece);
      previousValley = start;
    }
  }

  private long lookUp(long start, long length) {
    long fingerprint = text.fingerprint(start, length);
    long home = (fingerprint * 0x9e3779b97f4a7c15L) >>> -tableBits;
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      long slot = (home + probe) & ((1L << tableBits) - 1);
      long piece = table.get(slot) - 1;
      if (piece < 0) {
        table.set(slot, pieces + 1);
        return add(start, length, fingerprint);
      }
      if (fingerprints.get(piece) == fingerprint
          && (fingerprint >= 0 || equals(piece, start, length))) {
        return piece;
      }
    }
    givenUp = true;
    return 0;
  }

  private boolean equals(long piece, long start, long length) {
    return lengths.get(piece) == length && text.match(starts.get(piece), start, length) == length;
  }

  private long add(long start, long length, long fingerprint) {
    letters += length + 1;
    if (pieces == starts.length() || letters > text.length() / SHRINKAGE) {
      givenUp = true;
      return 0;
    }
    starts.set(pieces, start);
    lengths.set(pieces, length);
    fingerprints.set(pieces, fingerprint);
    return pieces++;
  }

  /**
   * Sorts the pieces as suffixes of one string. A piece that is a prefix of another sorts after it,
   * since it rises where the other falls, so a letter above all others follows each. Piece 0 comes
   * last, with nothing after it.
   */
  private Numbers rankPieces() {
    Numbers ranks = job.workspace().numbers(pieces, pieces);
    long length = Math.max(0, letters - 1);
    try (Numbers joined = job.workspace().numbers(length, text.alphabet());
        Numbers pieceAt = job.workspace().numbers(length, pieces)) {
      for (long piece = pieces - 1, at = 0; piece >= 0; piece--) {
        pieceAt.set(at, piece + 1);
        for (long i = 0; i < lengths.get(piece); i++) {
          job.checkpoint(at);
          joined.set(at++, text.get(starts.get(piece) + i));
        }
        if (piece > 0) {
          joined.set(at++, text.alphabet());
        }
      }
      try (Numbers order = InducedSort.byInduction(job, new Letters(joined, text.alphabet() + 1))) {
        for (long row = 0, rank = 0; row < length; row++) {
          job.checkpoint(row);
          long piece = pieceAt.get(order.get(row)) - 1;
          if (piece >= 0) {
            ranks.set(piece, rank++);
          }
        }
      }
    }
    return ranks;
  }
}
