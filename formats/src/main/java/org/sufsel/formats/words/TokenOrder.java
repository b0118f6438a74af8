package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.store.Alphabet;

/**
 * How words, lines or numbers compare. Each token has a <em>key</em>, a string of bytes, and tokens
 * order as their keys do.
 */
enum TokenOrder {
  /** UTF-8 is its own key, as its bytes order as its code points do. */
  CODE_POINTS,
  FOLDED,
  VALUES;

  static TokenOrder of(Alphabet alphabet) {
    return switch (alphabet) {
      case NUMBERS -> VALUES;
      case FOLDED_WORDS -> FOLDED;
      default -> CODE_POINTS;
    };
  }

  MemorySegment key(MemorySegment token) throws BadInput {
    return switch (this) {
      case CODE_POINTS -> token;
      case FOLDED -> Folding.fold(token);
      case VALUES -> MemorySegment.ofArray(DecimalKey.of(token));
    };
  }

  static int compareKeys(MemorySegment a, MemorySegment b) {
    long length = Math.min(a.byteSize(), b.byteSize());
    for (long i = 0; i < length; i++) {
      int order = Byte.compareUnsigned(a.get(JAVA_BYTE, i), b.get(JAVA_BYTE, i));
      if (order != 0) {
        return order;
      }
    }
    return Long.compare(a.byteSize(), b.byteSize());
  }

  /**
   * The first 8 bytes of a key. Where two heads differ, their unsigned order is that of the keys.
   */
  static long head(MemorySegment key) {
    long head = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      head = head << 8 | (i < key.byteSize() ? Byte.toUnsignedInt(key.get(JAVA_BYTE, i)) : 0);
    }
    return head;
  }
}
