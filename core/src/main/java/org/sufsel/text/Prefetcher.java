package org.sufsel.text;

/**
 * Prefetches scattered substrings of a text into the cache, for one thread.
 *
 * <p>A cache miss takes over 100 ns, but a dozen can be under way at once. Java has no prefetch
 * instruction, so the positions are listed first, and then read in a loop that does nothing else.
 */
public final class Prefetcher {
  /** Enough positions to keep the memory busy, and few enough for the first-level cache. */
  private static final int BATCH = 512;

  private static final int LINE_BYTES = 64;

  private static final int MAX_LINES = 6;

  /** The longest substring that may be added. The processor prefetches a longer one by itself. */
  public static final int MAX_BYTES = (MAX_LINES - 1) * LINE_BYTES;

  private final Symbols text;
  private final int lineSymbols;
  private final long[] positions = new long[BATCH];
  private int count;

  /** Keeps the reads from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  public Prefetcher(Symbols text) {
    this.text = text;
    this.lineSymbols = LINE_BYTES / text.width();
  }

  /**
   * Lists one position in each cache line of {@code [position, position + symbols)}. The range may
   * run past the text's end.
   */
  public void add(long position, int symbols) {
    long last = position + symbols - 1;
    if (count > BATCH - MAX_LINES) {
      flush();
    }
    int listed = count;
    long place = position;
    do {
      positions[listed++] = place;
      place += lineSymbols;
    } while (place <= last);
    // Without a branch: keep last only if it lies in a further line, that is if
    // (place rounded down to a line) <= last.
    positions[listed] = last;
    count = listed + (int) (((place & -lineSymbols) - last - 1) >>> 63);
  }

  /** Reads what is still listed. */
  public void flush() {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += text.touch(positions[i]);
    }
    touched = sum;
    count = 0;
  }
}
