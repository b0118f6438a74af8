package org.sufsel.scan.bracket;

import org.jspecify.annotations.Nullable;
import org.sufsel.rows.Probes;
import org.sufsel.scan.lce.ProbeComparator;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.text.Symbols;

/** A suffix or a probe that suffixes are compared with, and the bytes that the kernel can use. */
final class BracketBound {
  /**
   * The most bytes that are compared in bulk. Suffixes that agree on more are few, or lie in runs.
   */
  static final int MAX_DEPTH = 64;

  private final Symbols source;
  private final long position;
  private final @Nullable ProbeComparator probes;
  private final byte[] stored = new byte[MAX_DEPTH + Long.BYTES];
  private final int depth;
  private final boolean whole;

  private BracketBound(
      Symbols source, long position, long length, @Nullable ProbeComparator probes) {
    this.source = source;
    this.position = position;
    this.probes = probes;
    source.copyBytes(position, stored, MAX_DEPTH);
    // In a collection a zero may be a terminator, after which the bytes are another document's.
    long most = Math.min(length, MAX_DEPTH / source.width());
    int symbols = 1;
    while (symbols < most
        && (source.documents() == null || source.stored(position + symbols - 1) != 0)) {
      symbols++;
    }
    this.depth = symbols * source.width();
    this.whole = symbols == length && source.stored(position + symbols - 1) != 0;
  }

  static BracketBound suffix(Symbols text, long position) {
    return new BracketBound(text, position, Long.MAX_VALUE, null);
  }

  /** The bound for a probe that is not empty. */
  static BracketBound probe(ProbeComparator comparator, int probe) {
    Probes probes = comparator.probes();
    return new BracketBound(
        probes.symbols(), probes.start(probe), probes.length(probe), comparator);
  }

  /** Where a suffix starts in the text, or a probe among the probes. */
  long position() {
    return position;
  }

  /**
   * The number of leading bytes within which any mismatch decides a suffix's order against this
   * one.
   */
  int depth() {
    return depth;
  }

  /**
   * Whether a suffix that matches {@code agreed} bytes starts with the whole bound, so is not below
   * it.
   */
  boolean endsAt(int agreed) {
    return whole && agreed == depth;
  }

  /**
   * Whether this bound's first {@code agreed} bytes end with its document's terminator. The end of
   * a plain text does not count: shorter suffixes are padded, and so may agree that far too.
   */
  boolean terminatesAt(int agreed) {
    return probes == null
        && source.documents() != null
        && agreed == depth
        && source.end(position) == position + depth / source.width() - 1;
  }

  /**
   * Given {@link #terminatesAt}, whether a tied suffix has an earlier terminator at that same
   * offset, and so is below the bound. Otherwise its zero there is a later terminator or a symbol.
   */
  boolean terminatesAfter(long suffix) {
    return suffix < position && source.end(suffix) == suffix + depth / source.width() - 1;
  }

  /** The {@code index}th most significant byte. */
  byte byteAt(int index) {
    return stored[source.byteOffset(index)];
  }

  /** The 8 stored bytes from {@code offset} on, which may reach past the {@link #depth}. */
  long word(int offset) {
    return TextBlock.word(stored, offset);
  }

  /** The number of leading bytes that the two bounds share, up to the smaller {@link #depth}. */
  int sharedDepth(BracketBound other) {
    int shared = 0;
    while (shared < Math.min(depth, other.depth) && byteAt(shared) == other.byteAt(shared)) {
      shared++;
    }
    return shared;
  }

  boolean isAbove(long suffix, SuffixComparator comparator) {
    return probes == null
        ? comparator.isLess(suffix, position)
        : probes.isBelow(suffix, position, comparator);
  }
}
