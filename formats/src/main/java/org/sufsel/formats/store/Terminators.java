package org.sufsel.formats.store;

import java.lang.foreign.MemorySegment;
import java.util.BitSet;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/**
 * Chooses the value that a terminator or the sentinel is written as. Among characters, words, lines
 * and numbers it is a code point, which is written as a symbol of that one character.
 */
public final class Terminators {
  /** The values that one pass can tell used from unused, in 1 MiB. */
  private static final int VALUES_PER_PASS = 1 << 23;

  private Terminators() {}

  /**
   * The {@code chosen} value, or else {@code $}, or among tokens all ones. The text may use it too.
   *
   * @throws IllegalArgumentException if the chosen value is no symbol
   */
  public static long shown(Contents contents, OptionalLong chosen) {
    long max = largest(contents);
    long value = chosen.orElse(contents.alphabet() == Alphabet.TOKENS ? max : '$');
    if (value < 0 || value > max) {
      throw new IllegalArgumentException(
          "the terminator %d is no symbol: give --terminator a value from 0 to %d"
              .formatted(value, max));
    }
    return value;
  }

  /**
   * The {@link #shown} value if no document uses it, or else the smallest that none does, which is
   * announced.
   *
   * @throws IllegalArgumentException if there is none, or the chosen one will not do
   */
  public static long stored(Contents contents, OptionalLong chosen, Monitor monitor) {
    long wanted = shown(contents, chosen);
    if (!uses(contents, wanted)) {
      return wanted;
    }
    long unused = smallestUnused(contents);
    if (chosen.isPresent()) {
      throw new IllegalArgumentException(
          "the text uses the value %d too, so a stored file would be ambiguous: use --terminator %d"
              .formatted(wanted, unused));
    }
    monitor.notice(
        "the text uses the value %d, so the terminator is stored as %d".formatted(wanted, unused));
    return unused;
  }

  /** Whether any document holds this value. */
  public static boolean uses(Contents contents, long value) {
    return !usedValues(contents, value, 1).isEmpty();
  }

  private static long largest(Contents contents) {
    boolean integers = contents.alphabet().isBytes() || contents.alphabet() == Alphabet.TOKENS;
    return integers ? contents.width().maxSymbol() : Character.MIN_SURROGATE - 1;
  }

  private static long smallestUnused(Contents contents) {
    long max = largest(contents);
    for (long from = 0; from <= max; from += VALUES_PER_PASS) {
      int count = (int) Math.min(VALUES_PER_PASS, max - from + 1);
      int unused = usedValues(contents, from, count).nextClearBit(0);
      if (unused < count) {
        return from + unused;
      }
    }
    throw new IllegalArgumentException(
        "the text uses every symbol value, which leaves none for a terminator in a stored file: "
            + (contents.ends() == null ? "leave out --sentinel" : "use --join"));
  }

  /** Which of the {@code count} values that start at {@code from} occur in a document. */
  private static BitSet usedValues(Contents contents, long from, int count) {
    if (contents.alphabet().hasDictionary()) {
      return lonelyCharacters(contents.dictionary()).get((int) from, (int) from + count);
    }
    BitSet used = new BitSet(count);
    int width = contents.width().bytes();
    for (long document = 0; document < contents.documentCount(); document++) {
      MemorySegment symbols = contents.document(document);
      for (long i = 0, length = symbols.byteSize() / width; i < length; i++) {
        Interrupts.checkAt(i);
        long bit = LittleEndian.unsignedAtIndex(symbols, i, width) - from;
        if (bit >= 0 && bit < count) {
          used.set((int) bit);
        }
      }
    }
    return used;
  }

  /** The characters that are whole entries, and the line end that is written between entries. */
  private static BitSet lonelyCharacters(StringTable dictionary) {
    BitSet used = new BitSet();
    used.set('\n');
    for (long i = 0; i < dictionary.size(); i++) {
      Interrupts.checkAt(i);
      if (dictionary.slice(i).byteSize() < Integer.BYTES && dictionary.get(i).length() == 1) {
        used.set(dictionary.get(i).charAt(0));
      }
    }
    return used;
  }
}
