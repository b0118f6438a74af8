package org.sufsel.cli.input;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sufsel.Monitor;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Resources;

/**
 * The value that a terminator or the sentinel is written as.
 *
 * @param chosen whether the user gave it
 */
record Terminator(long value, boolean chosen) {
  /** The values that one pass over the text keeps track of, at a bit each. */
  private static final int VALUES_PER_PASS = 1 << 23;

  private static final int PROGRESS_STEP = 1 << 20;

  /** Reads a decimal or {@code 0x} number, or one ASCII character that is no digit. */
  static Terminator parse(@Nullable String text, SymbolWidth width) {
    if (text == null) {
      return new Terminator(width == SymbolWidth.U8 ? '$' : width.maxSymbol(), false);
    }
    long value = Long.MAX_VALUE;
    if (text.matches("[0-9]{1,18}")) {
      value = Long.parseLong(text);
    } else if (text.matches("0[xX]\\p{XDigit}{1,15}")) {
      value = Long.parseLong(text.substring(2), 16);
    } else if (text.matches("\\p{ASCII}")) {
      value = text.charAt(0);
    }
    if (value > width.maxSymbol()) {
      throw new CommandException(
          "--terminator '%s' is not a symbol: give a number from 0 to %d, or one ASCII character"
              .formatted(text, width.maxSymbol()));
    }
    return new Terminator(value, true);
  }

  /** This value if the text does not use it. Otherwise the smallest unused one, announced. */
  long unambiguous(Text text, Resources resources) {
    if (valuesUsed(text, value, 1, resources).isEmpty()) {
      return value;
    }
    long unused = smallestUnused(text, resources);
    if (unused > text.width().maxSymbol()) {
      throw new CommandException(
          "the text uses every symbol value, so a stored file could not tell its terminator apart:"
              + " leave out --sentinel, or write to standard output");
    }
    if (chosen) {
      throw new CommandException(
          "the text uses the value %d too, so a stored file would be ambiguous: use --terminator %d"
              .formatted(value, unused));
    }
    resources
        .console()
        .announce(
            "the text uses the value %d, so the terminator is stored as %d"
                .formatted(value, unused));
    return unused;
  }

  private static long smallestUnused(Text text, Monitor monitor) {
    for (long from = 0; ; from += VALUES_PER_PASS) {
      int unused = valuesUsed(text, from, VALUES_PER_PASS, monitor).nextClearBit(0);
      if (unused < VALUES_PER_PASS) {
        return from + unused;
      }
    }
  }

  /** Bit i says whether the text holds the value {@code from + i}, for i below {@code count}. */
  private static BitSet valuesUsed(Text text, long from, int count, Monitor monitor) {
    BitSet used = new BitSet();
    for (long position = 0; position < text.length(); position++) {
      if (position % PROGRESS_STEP == 0) {
        monitor.progress("choosing a terminator", position, text.length());
      }
      long bit = text.symbol(position) - from;
      if (bit >= 0 && bit < count) {
        used.set((int) bit);
      }
    }
    return used;
  }
}
