package org.sufsel.rows;

import org.jspecify.annotations.Nullable;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * The patterns of a search: the documents of a text, each whole or cut to a prefix or a suffix. A
 * plain text is one pattern. It is immutable.
 */
public final class PatternSet {
  /** An array must hold two bounds for each pattern. */
  private static final int MAX_PATTERNS = (Integer.MAX_VALUE - 16) / 2;

  private final Symbols symbols;
  private final int count;

  /** The patterns before they were cut, or null if they are whole. */
  private final @Nullable Cut cut;

  /** The part of a pattern that a cut keeps. */
  public enum Part {
    PREFIX,
    SUFFIX
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, never changed.
  private record Cut(PatternSet whole, Part part, long[] lengths) {}

  public PatternSet(Symbols symbols) {
    Documents documents = symbols.documents();
    long patterns = documents == null ? 1 : documents.count();
    if (patterns > MAX_PATTERNS) {
      throw new IllegalArgumentException(
          "a search takes at most " + MAX_PATTERNS + " patterns, not " + patterns);
    }
    this.symbols = symbols;
    this.count = (int) patterns;
    this.cut = null;
  }

  private PatternSet(Cut cut) {
    this.symbols = cut.whole.symbols;
    this.count = cut.whole.count;
    this.cut = cut;
  }

  /** Returns that part of each pattern which has the given length. The array is not copied. */
  public PatternSet cutTo(Part part, long[] lengths) {
    return new PatternSet(new Cut(this, part, lengths));
  }

  public Symbols symbols() {
    return symbols;
  }

  public int count() {
    return count;
  }

  /** Where a pattern starts among the {@link #symbols}. */
  public long start(int pattern) {
    if (cut != null) {
      long dropped = cut.part == Part.SUFFIX ? cut.whole.length(pattern) - length(pattern) : 0;
      return cut.whole.start(pattern) + dropped;
    }
    Documents documents = symbols.documents();
    return documents == null ? 0 : documents.start(pattern);
  }

  public long length(int pattern) {
    if (cut != null) {
      return cut.lengths[pattern];
    }
    Documents documents = symbols.documents();
    return documents == null ? symbols.length() : documents.end(pattern) - start(pattern);
  }

  /** The greatest {@link #length}. */
  public long longest() {
    long longest = 0;
    for (int pattern = 0; pattern < count; pattern++) {
      longest = Math.max(longest, length(pattern));
    }
    return longest;
  }
}
