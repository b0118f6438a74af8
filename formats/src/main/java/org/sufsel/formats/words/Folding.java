package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.Locale;

/**
 * Puts a word in lower case, and takes out its punctuation: Unicode's category P, and the symbols
 * of ASCII, which POSIX and Python count as punctuation too.
 */
final class Folding {
  private Folding() {}

  /** Folds a word of well-formed UTF-8. The result is empty if it was all punctuation. */
  static MemorySegment fold(MemorySegment word) {
    byte[] bytes = word.toArray(JAVA_BYTE);
    int size = 0;
    for (byte b : bytes) {
      if (b < 0) {
        return foldUnicode(new String(word.toArray(JAVA_BYTE), UTF_8));
      } else if (!isPunctuation(b)) {
        bytes[size++] = (byte) Character.toLowerCase(b);
      }
    }
    return MemorySegment.ofArray(bytes).asSlice(0, size);
  }

  static boolean isPunctuation(int c) {
    if (c < 0x80) {
      return c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
    }
    return switch (Character.getType(c)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  private static MemorySegment foldUnicode(String word) {
    StringBuilder folded = new StringBuilder();
    word.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> !isPunctuation(c))
        .forEach(folded::appendCodePoint);
    return MemorySegment.ofArray(folded.toString().getBytes(UTF_8));
  }
}
