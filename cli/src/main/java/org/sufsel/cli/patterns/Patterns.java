package org.sufsel.cli.patterns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Flags;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.table.PatternCell;
import org.sufsel.formats.Corpus;

/**
 * Patterns as they were written, none of them empty. They are parsed as the input's symbols are.
 */
public final class Patterns {
  /** The bytes of a pattern's array header and of its slot in a growing list. */
  private static final int OVERHEAD_BYTES = 32;

  /** Bytes per symbol while a pattern is parsed: a long in a builder, and then its copy. */
  private static final int PARSING_BYTES = 2 * Long.BYTES;

  /** The heap bytes that a search takes for each pattern. */
  private static final int SEARCH_BYTES = 6 * Long.BYTES;

  private static final int MAX_LENGTH = 1 << 30;
  private static final byte[] NO_NAME = {};
  private static final long[] BYTE_ORDER_MARK = {0xEF, 0xBB, 0xBF};

  private final List<byte[]> written = new ArrayList<>();

  /** The name of each pattern in UTF-8, if they are wanted. */
  private final List<byte[]> names = new ArrayList<>();

  private final boolean named;

  /** How many of the first patterns are arguments. */
  private int arguments;

  /** Takes a range of a file's text, and the number from 1 of its line or document. */
  @FunctionalInterface
  private interface RangeConsumer {
    void accept(long from, long to, long number);
  }

  Patterns(boolean named) {
    this.named = named;
  }

  /** Adds a pattern of {@code -e}, before any file's. */
  void addArgument(byte[] pattern) {
    written.add(pattern);
    arguments++;
    if (named) {
      names.add(("-e:" + arguments).getBytes(UTF_8));
    }
  }

  /** Adds each document of a file, or each line if it has none. Empty ones are left out. */
  void addAll(Corpus file, String name, Resources resources) {
    Text text = file.text();
    if (file.hasTokens() || text.width() != SymbolWidth.U8) {
      throw new CommandException(
          name + " does not hold text: write each pattern on a line, and tokens as numbers");
    }
    LongSummaryStatistics lengths = new LongSummaryStatistics();
    LongSummaryStatistics nameLengths = new LongSummaryStatistics();
    split(
        text,
        (from, to, number) -> {
          if (to - from > MAX_LENGTH) {
            throw new CommandException(name + " has a pattern of over 1G: search for a part of it");
          }
          lengths.accept(to - from);
          if (named) {
            nameLengths.accept(name(file, number).length);
          }
        });
    resources.reserve(
        "holding the patterns of " + name,
        heldBytes(lengths) + heldBytes(nameLengths),
        symbolBytes(lengths, SymbolWidth.U8) + lengths.getCount() * SEARCH_BYTES);
    split(
        text,
        (from, to, number) -> {
          written.add(copy(text, from, to));
          if (named) {
            names.add(name(file, number));
          }
        });
  }

  /** The patterns in the symbols of {@code input}, a document each. */
  public Text readAs(Corpus input, Resources resources) {
    dropBlankLines(input);
    SymbolWidth width = input.text().width();
    LongSummaryStatistics lengths =
        written.stream().mapToLong(pattern -> pattern.length).summaryStatistics();
    resources.reserve(
        "holding the patterns", symbolBytes(lengths, width), (long) size() * SEARCH_BYTES);
    MemorySegment symbols =
        MemorySegment.ofArray(new long[Math.toIntExact(longCount(lengths, width))]);
    long[] ends = new long[size()];
    long offset = 0;
    for (int number = 0; number < ends.length; number++) {
      Text pattern = parse(number, input);
      for (long at = 0; at < pattern.length(); at++) {
        long symbol = pattern.symbol(at);
        for (int i = 0; i < width.bytes(); i++) {
          symbols.set(
              ValueLayout.JAVA_BYTE,
              offset++,
              (byte) (symbol >> (Byte.SIZE * i))); // Little-endian.
        }
      }
      ends[number] = offset / width.bytes();
      offset += width.bytes();
    }
    return Text.ofDocuments(symbols.asSlice(0, offset), width, MemorySegment.ofArray(ends));
  }

  int size() {
    return written.size();
  }

  /** The pattern with this number, as a table shows it. */
  public PatternCell cell(int number) {
    return new PatternCell(number, written.get(number), named ? names.get(number) : NO_NAME);
  }

  /** Drops the files' lines of white space, unless the input has white space among its symbols. */
  private void dropBlankLines(Corpus input) {
    if (input.pattern(" ").length() > 0) {
      return;
    }
    int kept = arguments;
    for (int number = arguments; number < size(); number++) {
      if (!new String(written.get(number), ISO_8859_1).isBlank()) {
        written.set(kept, written.get(number));
        if (named) {
          names.set(kept, names.get(number));
        }
        kept++;
      }
    }
    written.subList(kept, size()).clear();
  }

  private static byte[] name(Corpus file, long number) {
    String name = file.text().isCollection() ? file.name(number - 1) : file.file(0) + ":" + number;
    return name.getBytes(UTF_8);
  }

  private static long heldBytes(LongSummaryStatistics arrays) {
    return arrays.getSum() + arrays.getCount() * OVERHEAD_BYTES;
  }

  /** The longs that hold the symbols of all patterns, with a terminator after each. */
  private static long longCount(LongSummaryStatistics lengths, SymbolWidth width) {
    return Math.ceilDiv((lengths.getSum() + lengths.getCount()) * width.bytes(), Long.BYTES);
  }

  /** The bytes needed to parse and hold patterns of these lengths. */
  private static long symbolBytes(LongSummaryStatistics lengths, SymbolWidth width) {
    return (longCount(lengths, width) + lengths.getCount()) * Long.BYTES
        + Math.max(0, lengths.getMax()) * PARSING_BYTES;
  }

  private Text parse(int number, Corpus input) {
    String place = "pattern " + (number + 1) + " of " + size();
    try {
      Text symbols = input.pattern(written.get(number));
      if (symbols.length() == 0) {
        throw new CommandException(place + " is blank, and so has no symbols: leave it out");
      }
      return symbols;
    } catch (IllegalArgumentException e) {
      // The cause gives the reason alone, without saying which pattern it is about.
      throw new CommandException(
          place + ": " + Flags.message(Objects.requireNonNullElse(e.getCause(), e)), e);
    }
  }

  /** Passes on the range of each non-empty document, or line if the text is no collection. */
  private static void split(Text text, RangeConsumer patterns) {
    boolean byLine = !text.isCollection();
    long from = byLine && hasByteOrderMark(text) ? BYTE_ORDER_MARK.length : 0;
    long number = 1;
    long previous = 0;
    for (long at = from; at <= text.length(); at++) {
      long symbol = at == text.length() ? Text.TERMINATOR : text.symbol(at);
      if (symbol == Text.TERMINATOR || (byLine && (symbol == '\n' || symbol == '\r'))) {
        if (at > from) {
          patterns.accept(from, at, number);
        }
        number += symbol == '\n' && previous == '\r' ? 0 : 1;
        from = at + 1;
      }
      previous = symbol;
    }
  }

  private static boolean hasByteOrderMark(Text text) {
    return IntStream.range(0, BYTE_ORDER_MARK.length)
        .allMatch(i -> i < text.length() && text.symbol(i) == BYTE_ORDER_MARK[i]);
  }

  private static byte[] copy(Text text, long from, long to) {
    byte[] bytes = new byte[(int) (to - from)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.symbol(from + i);
    }
    return bytes;
  }
}
