package org.sufsel.induce;

import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;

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

  /** Open addressing. A slot holds a piece's number, which counts from 1. */
  private final OffHeapArray table;

  private final int tableBits;

  /** Per distinct piece. */
  private final OffHeapArray fingerprints;

  private final OffHeapArray starts;
  private final OffHeapArray lengths;

  /** Per piece of a batch: its start, its fingerprint, and a guess at its number. */
  private final long[] batchStarts = new long[Job.BLOCK + 1];

  private final long[] batchFingerprints = new long[Job.BLOCK];
  private final long[] guesses = new long[Job.BLOCK];
  private final long[] guessedFingerprints = new long[Job.BLOCK];
  private final int[] doubtful = new int[Job.BLOCK];

  private long pieces;
  private long letters;
  private long previousValley;
  private boolean givenUp;

  PieceDictionary(Job job, Letters text) {
    this.job = job;
    this.text = text;
    long capacity = text.length() / SPARSITY + 2;
    this.tableBits = Long.SIZE - Long.numberOfLeadingZeros(capacity) + 1;
    this.table = job.workspace().numbers(1L << tableBits, capacity);
    this.fingerprints = job.workspace().longs(capacity);
    this.starts = job.workspace().numbers(capacity, text.length());
    this.lengths = job.workspace().numbers(capacity, text.length());
  }

  /**
   * Writes the name of each valley's piece, in text order. If too many pieces differ, it leaves the
   * {@code names} all zeros and returns false.
   */
  boolean write(Valleys valleys, OffHeapArray names) {
    valleys.forEach((found, count, before) -> enter(found, count, before, names));
    if (valleys.count() > 0) {
      long last = add(previousValley, text.length() - previousValley, 0);
      names.set(valleys.count() - 1, last);
    }
    if (givenUp) {
      names.clear(0, names.length());
      return false;
    }
    try (OffHeapArray ranks = rankPieces()) {
      InducedSort.lookUpAll(job, names, ranks);
    }
    return true;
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

  /** Enters the pieces that end at these valleys. The last piece equals no other, and never is. */
  private void enter(long[] found, int count, long before, OffHeapArray names) {
    if (count == 0 || givenUp) {
      return;
    }
    int carried = before > 0 ? 1 : 0;
    batchStarts[0] = previousValley;
    System.arraycopy(found, 0, batchStarts, carried, count);
    previousValley = found[count - 1];
    int size = carried + count - 1;
    for (int i = 0, doubts = guess(size); i < doubts; i++) {
      int at = doubtful[i];
      guesses[at] = lookUp(batchStarts[at], batchLength(at), batchFingerprints[at]);
    }
    for (int i = 0; i < size; i++) {
      names.set(before - carried + i, guesses[i]);
    }
  }

  /**
   * Most pieces are short and sit in their home slots. Those are settled here, in loops whose cache
   * misses overlap. Returns how many are left in doubt.
   */
  private int guess(int size) {
    for (int i = 0; i < size; i++) {
      batchFingerprints[i] = text.fingerprint(batchStarts[i], batchLength(i));
      guesses[i] = home(batchFingerprints[i]);
    }
    table.gather(guesses, size, guesses);
    fingerprints.gather(guesses, size, guessedFingerprints);
    int doubts = 0;
    for (int i = 0; i < size; i++) {
      long difference = batchFingerprints[i] ^ guessedFingerprints[i];
      doubtful[doubts] = i;
      doubts += (int) ((batchFingerprints[i] | difference | -difference) >>> 63);
    }
    return doubts;
  }

  private long batchLength(int index) {
    return batchStarts[index + 1] - batchStarts[index] + 1;
  }

  private long home(long fingerprint) {
    return (fingerprint * 0x9e3779b97f4a7c15L) >>> -tableBits;
  }

  private long lookUp(long start, long length, long fingerprint) {
    for (int probe = 0; probe < MAX_PROBES && !givenUp; probe++) {
      long slot = (home(fingerprint) + probe) & ((1L << tableBits) - 1);
      long piece = table.get(slot);
      if (piece == 0) {
        piece = add(start, length, fingerprint);
        table.set(slot, piece);
        return piece;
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
    if (pieces + 1 == starts.length() || letters > text.length() / SHRINKAGE) {
      givenUp = true;
      return 0;
    }
    pieces++;
    starts.set(pieces, start);
    lengths.set(pieces, length);
    fingerprints.set(pieces, fingerprint);
    return pieces;
  }

  /**
   * Sorts the pieces as suffixes of one string. A piece that is a prefix of another sorts after it,
   * since it rises where the other falls, so a letter above all others follows each but the last,
   * which runs off the text.
   */
  private OffHeapArray rankPieces() {
    OffHeapArray ranks = job.workspace().numbers(pieces + 1, pieces);
    long length = Math.max(0, letters - 1);
    try (OffHeapArray joined = job.workspace().numbers(length, text.alphabet());
        OffHeapArray pieceAt = job.workspace().numbers(length, pieces)) {
      for (long piece = 1, at = 0; piece <= pieces; piece++) {
        pieceAt.set(at, piece);
        for (long i = 0; i < lengths.get(piece); i++) {
          job.checkpoint(at);
          joined.set(at++, text.get(starts.get(piece) + i));
        }
        if (piece < pieces) {
          joined.set(at++, text.alphabet());
        }
      }
      try (OffHeapArray order =
          InducedSort.byInduction(job, new Letters(joined, text.alphabet() + 1))) {
        InducedSort.lookUpAll(job, order, pieceAt);
        for (long row = 0, rank = 0; row < length; row++) {
          job.checkpoint(row);
          long piece = order.get(row);
          if (piece > 0) {
            ranks.set(piece, rank++);
          }
        }
      }
    }
    return ranks;
  }
}
