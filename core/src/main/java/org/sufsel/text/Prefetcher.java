package org.sufsel.text;

/**
 * Draws scattered stretches of a text into the cache, for one thread.
 *
 * <p>A cache miss takes over 100 ns, but a dozen can be under way at once. Java has no prefetch
 * instruction, so the places are listed first, and then read in a loop that does nothing else.
 */
public final class Prefetcher {
  /** So many places keep the memory busy, and their list stays in the first-level cache. */
  private static final int BATCH = 512;

  private static final int LINE_BYTES = 64;

  private static final int MAX_LINES = 6;

  /** The longest stretch that may be asked for. The processor streams a longer one by itself. */
  public static final int MAX_BYTES = (MAX_LINES - 1) * LINE_BYTES;

  private final Symbols text;
  private final int lineSymbols;
  private final long[] places = new long[BATCH];
  private int count;

  /** Keeps the reads from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  public Prefetcher(Symbols text) {
    this.text = text;
    this.lineSymbols = LINE_BYTES / text.width();
  }

  /** Asks for so many symbols from {@code position} on. They may run past the text's end. */
  public void add(long position, int symbols) {
    long last = position + symbols - 1;
    if (count > BATCH - MAX_LINES) {
      flush();
    }
    int listed = count;
    long place = position;
    do {
      places[listed++] = place;
      place += lineSymbols;
    } while (place <= last);
    // The end may lie in one more line, which is as good as random, so no branch asks.
    places[listed] = last;
    count = listed + (int) (((place & -lineSymbols) - last - 1) >>> 63);
  }

  /** Reads what is still listed. */
  public void flush() {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += text.touch(places[i]);
    }
    touched = sum;
    count = 0;
  }
}
