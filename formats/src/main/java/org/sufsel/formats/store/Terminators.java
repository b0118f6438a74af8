package org.sufsel.formats.store;

import java.lang.foreign.MemorySegment;
import java.util.BitSet;
import java.util.OptionalLong;
import org.sufsel.Monitor;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/**
 * Chooses the value that stands for a terminator or the sentinel in output. For texts of
 * characters, words, lines or numbers the value is a code point, which is printed as that
 * character.
 *
 * <p>Each {@code setting} parameter says how the caller chose the value, for error messages.
 */
public final class Terminators {
  /** One pass over the text tracks this many values, in a bit set of 1 MiB. */
  private static final int VALUES_PER_PASS = 1 << 23;

  private Terminators() {}

  /**
   * The {@code chosen} value, or else {@code $}, or among tokens all ones. The text may use it too.
   *
   * @throws IllegalArgumentException if the chosen value is no symbol
   */
  public static long shown(Contents contents, OptionalLong chosen, Setting setting) {
    long max = largest(contents);
    long value = chosen.orElse(contents.alphabet() == Alphabet.TOKENS ? max : '$');
    if (value < 0 || value > max) {
      throw new SettingException(
          "the terminator %d is no symbol: give %s a value from 0 to %d", value, setting, max);
    }
    return value;
  }

  /**
   * Returns the {@link #shown} value if no document uses it. Otherwise returns the smallest unused
   * value, and gives the monitor a notice.
   *
   * @throws IllegalArgumentException if every value is used, or the chosen one is
   */
  public static long stored(
      Contents contents, OptionalLong chosen, Setting setting, Monitor monitor) {
    long wanted = shown(contents, chosen, setting);
    if (!uses(contents, wanted)) {
      return wanted;
    }
    long unused = smallestUnused(contents);
    if (chosen.isPresent()) {
      throw new SettingException(
          "the text uses the value %d too, so a stored file would be ambiguous: use %s",
          wanted, setting.to(unused));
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
    return contents.alphabet().isUnicode()
        ? Character.MIN_SURROGATE - 1
        : contents.width().maxSymbol();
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
    throw new SettingException(
        "the text uses every symbol value, which leaves none for a terminator in a stored file: %s",
        contents.ends() == null
            ? Message.of("leave out %s", Setting.SENTINEL)
            : Message.of("use %s", Setting.JOIN));
  }

  /** Which of the {@code count} values that start at {@code from} occur in a document. */
  private static BitSet usedValues(Contents contents, long from, int count) {
    if (contents.alphabet().hasDictionary()) {
      return singleCharacterEntries(contents.dictionary()).get((int) from, (int) from + count);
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
  private static BitSet singleCharacterEntries(StringTable dictionary) {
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
