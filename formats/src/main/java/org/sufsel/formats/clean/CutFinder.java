package org.sufsel.formats.clean;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import org.sufsel.formats.edit.Ranges;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Utf8;
import org.sufsel.formats.store.SymbolKind;
import org.sufsel.formats.words.CharacterPieces;
import org.sufsel.formats.words.Extents;

/**
 * Turns a document's spans, which count symbols, into cuts, which count bytes, while its text
 * streams by. A span of bytes shrinks to whole UTF-8 characters, and may vanish. A span of words
 * runs from its first word's first byte to its last word's last.
 */
public final class CutFinder extends CharacterPieces {
  private static final long NONE = Long.MAX_VALUE;

  private final SymbolKind kind;
  private final LongConsumer bounds;
  private Ranges spans = new RangeList(LongUnaryOperator.identity(), 0, 0);

  /** The first span that has not ended. It starts at {@link #NONE} if there is none. */
  private long spanStart = NONE;

  private long spanEnd;

  /** The byte at which that span's cut starts, once it is reached. */
  private long cutStart;

  private long symbols;
  private long cutSymbols;
  private long cutBytes;

  /** What a document had and lost. {@code symbolsLeft} is counted only if it lost something. */
  public record Outcome(long length, long cutBytes, long symbolsLeft) {
    public boolean isDroppedUnder(long minimum) {
      return cutBytes > 0 && symbolsLeft < minimum;
    }
  }

  /** Gives {@code bounds} the start and then the end of each cut. */
  public CutFinder(SymbolKind kind, long memory, LongConsumer bounds) {
    super(kind.alphabet(), memory);
    this.kind = kind;
    this.bounds = bounds;
  }

  /** Starts a document with these spans, none of which is empty or touches the next. */
  public void start(Ranges spans) {
    this.spans = spans;
    symbols = 0;
    cutSymbols = 0;
    cutBytes = 0;
    nextSpan();
  }

  /**
   * Ends the document.
   *
   * @throws IllegalArgumentException if a span runs past it
   */
  public Outcome finish() {
    long length = flush();
    if (spanStart != NONE) {
      throw new IllegalArgumentException(
          "the span %d:%d runs past its document, which has %d symbols"
              .formatted(spanStart, spanEnd, symbols));
    }
    return new Outcome(length, cutBytes, symbols - cutSymbols);
  }

  @Override
  protected void piece(MemorySegment bytes, long offset) throws BadInput {
    if (!kind.alphabet().isUnicode()) {
      cutFixedWidth(bytes, offset);
    } else if (spanStart != NONE || cutBytes > 0) {
      cutUnicode(bytes, offset);
    }
  }

  private void cutFixedWidth(MemorySegment bytes, long offset) {
    int width = kind.width().bytes();
    long first = symbols;
    symbols += bytes.byteSize() / width;
    for (; spanStart < symbols; nextSpan()) {
      if (spanStart >= first) {
        cutStart = offset + boundary(bytes, (spanStart - first) * width, true);
      }
      if (spanEnd > symbols) {
        return;
      }
      long cutEnd = offset + boundary(bytes, (spanEnd - first) * width, false);
      if (cutEnd > cutStart) {
        cut(cutEnd, (cutEnd - cutStart) / width);
      }
    }
  }

  private void cutUnicode(MemorySegment bytes, long offset) throws BadInput {
    for (Extents symbol = new Extents(bytes, offset, kind.alphabet()); symbol.next(); ) {
      if (symbols == spanStart) {
        cutStart = offset + symbol.start();
      }
      if (++symbols == spanEnd) {
        cut(offset + symbol.end(), spanEnd - spanStart);
        nextSpan();
      }
    }
  }

  /** Moves a place that is inside a UTF-8 character to its end, or else to its start. */
  private long boundary(MemorySegment piece, long at, boolean forward) {
    if (!kind.alphabet().isBytes()
        || at == piece.byteSize()
        || !Utf8.isContinuation(Byte.toUnsignedInt(piece.get(JAVA_BYTE, at)))) {
      return at;
    }
    long from = Math.max(0, at - Utf8.MAX_BYTES + 1);
    byte[] near =
        piece
            .asSlice(from, Math.min(piece.byteSize(), at + Utf8.MAX_BYTES) - from)
            .toArray(JAVA_BYTE);
    int place = (int) (at - from);
    int end = Utf8.boundaryFrom(near, place, near.length);
    if (forward || end == place) {
      return from + end;
    }
    while (Utf8.isContinuation(Byte.toUnsignedInt(near[place]))) {
      place--;
    }
    return from + place;
  }

  private void cut(long cutEnd, long count) {
    bounds.accept(cutStart);
    bounds.accept(cutEnd);
    cutBytes += cutEnd - cutStart;
    cutSymbols += count;
  }

  private void nextSpan() {
    boolean found = spans.next();
    spanStart = found ? spans.start() : NONE;
    spanEnd = found ? spans.end() : NONE;
  }
}
