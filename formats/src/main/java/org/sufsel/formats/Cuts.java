package org.sufsel.formats;

import java.io.UncheckedIOException;
import java.util.stream.LongStream;
import org.sufsel.formats.clean.CutFinder;
import org.sufsel.formats.clean.RangeList;
import org.sufsel.formats.clean.StoredEdit;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.SymbolKind;

/**
 * The bytes that spans take out of one document, by the rules of {@link CorpusWriter}, for a caller
 * that holds the documents itself. It is immutable, and keeps the text without copying it.
 *
 * {@snippet :
 * Cuts cuts = Cuts.of("to be, or not to be".getBytes(UTF_8), SymbolType.WORDS, 1, 3);
 * cuts.ranges(); // {3, 9}
 * cuts.remove(); // "to  not to be"
 * }
 *
 * <p>A span of bytes shrinks to whole UTF-8 characters, and may vanish. A span of words or numbers
 * runs from its first one's first byte to its last one's last. A line goes with its end.
 */
public final class Cuts {
  private final byte[] text;
  private final long[] bounds;
  private final CutFinder.Outcome outcome;

  private Cuts(byte[] text, SymbolKind kind, long[] spans) {
    for (int i = 0; i < spans.length; i++) {
      if (spans.length % 2 != 0 || spans[i] <= (i == 0 ? -1 : spans[i - 1])) {
        throw new IllegalArgumentException(
            "spans are pairs of a start and an end, each greater than the number before it");
      }
    }
    LongStream.Builder found = LongStream.builder();
    CutFinder finder = new CutFinder(kind, Long.MAX_VALUE, found);
    try {
      finder.start(new RangeList(index -> spans[(int) index], 0, spans.length / 2));
      finder.write(text, 0, text.length);
      this.outcome = finder.finish();
    } catch (UncheckedIOException e) {
      throw new IllegalArgumentException("the text is not made of " + kind, e);
    }
    this.text = text;
    this.bounds = found.build().toArray();
  }

  /**
   * Finds the cuts, in linear time.
   *
   * @param text UTF-8, or little-endian tokens
   * @param spans the start and the end of each span in turn, counted in symbols
   * @throws IllegalArgumentException if the numbers do not ascend within the text, or it is not
   *     made of such symbols
   */
  public static Cuts of(byte[] text, SymbolType symbols, long... spans) {
    return new Cuts(text, symbols.kind(), spans);
  }

  /** As {@link #of}, for spans that count the words of {@link CorpusReader#withFoldedWords}. */
  public static Cuts ofFoldedWords(byte[] text, long... spans) {
    return new Cuts(text, SymbolKind.FOLDED_WORDS, spans);
  }

  /** Returns the start and the end of each cut in turn, counted in bytes. */
  public long[] ranges() {
    return bounds.clone();
  }

  /** Returns the text less the cuts, which is the array that was given if there are none. */
  public byte[] remove() {
    try {
      return new StoredEdit(
              text.length, outcome.cutBytes(), false, i -> bounds[(int) i], 0, bounds.length / 2)
          .remove(text);
    } catch (BadInput e) {
      throw new AssertionError("the edit has the text's own length", e);
    }
  }

  /** Returns whether the document lost something, and has fewer than so many symbols left. */
  public boolean isDroppedUnder(long symbols) {
    return outcome.isDroppedUnder(symbols);
  }
}
