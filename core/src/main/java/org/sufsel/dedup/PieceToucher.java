package org.sufsel.dedup;

/** Prefetches the text of a batch of pieces, so that their cache misses overlap. */
final class PieceToucher {
  private final Words text;
  private final int length;
  private final long[] offsets;

  /** Keeps the JIT from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  /** For up to {@code batch} pieces at once, of windows of {@code length}. */
  PieceToucher(Words text, int length, int batch) {
    this.text = text;
    this.length = length;
    this.offsets = new long[3 * batch];
  }

  /** Reads the start, the middle and the end of the pieces in records {@code [from, to)}. */
  void touch(long[] records, int from, int to) {
    int count = to - from;
    for (int i = 0; i < count; i++) {
      long piece = records[2 * (from + i) + 1];
      long first = Piece.start(piece) << text.shift();
      long last = (Piece.end(piece, length) << text.shift()) - 1;
      offsets[i] = first;
      offsets[count + i] = last;
      offsets[2 * count + i] = (first + last) >>> 1;
    }
    touched += text.touch(offsets, 3 * count);
  }
}
