package org.sufsel.testing;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/** A small text with its brute-force answers. Among its values, -1 marks a terminator. */
public final class Sample {
  private final long[] values;
  private final SymbolWidth width;
  private final boolean collection;

  /** The values with each terminator made unique, so that arrays compare as suffixes must. */
  private final long[] order;

  public Sample(long[] values, SymbolWidth width, boolean collection) {
    this.values = values;
    this.width = width;
    this.collection = collection;
    this.order =
        IntStream.range(0, values.length)
            .mapToLong(i -> values[i] < 0 ? i - values.length : values[i])
            .toArray();
  }

  public static Sample of(String text) {
    return new Sample(text.chars().asLongStream().toArray(), SymbolWidth.U8, false);
  }

  /** Any width, plain or a collection, with few letters, extreme values, copies and runs. */
  public static Sample random(SplittableRandom random, int maxLength) {
    SymbolWidth width = SymbolWidth.valueOf("U" + (8 << Math.max(0, random.nextInt(-1, 3))));
    boolean collection = random.nextInt(3) == 0;
    long max = width.maxSymbol();
    long[] extremes = {
      0, 0, 1, max, max / 2, max / 2 + 1, 255, Math.min(max, 256), random.nextLong(max)
    };
    long[] letters = new long[1 << random.nextInt(6)];
    Arrays.setAll(
        letters, i -> i < 4 ? extremes[random.nextInt(extremes.length)] : random.nextLong(max));
    long[] values = new long[random.nextInt(1 + (random.nextInt(8) == 0 ? 4 : maxLength))];
    int longestCopy = 1 << random.nextInt(11);
    int documentLength = 2 << random.nextInt(11);
    for (int i = 0; i < values.length; ) {
      if (i > 0 && random.nextInt(4) == 0) {
        int distance = 1 + random.nextInt(Math.min(i, 1 << random.nextInt(10)));
        for (int left = random.nextInt(longestCopy); left > 0 && i < values.length; left--, i++) {
          values[i] = values[i - distance];
        }
      } else {
        values[i++] =
            collection && random.nextInt(documentLength) == 0
                ? -1
                : letters[random.nextInt(letters.length)];
      }
    }
    if (collection && values.length > 0) {
      values[values.length - 1] = -1;
    }
    return new Sample(values, width, collection);
  }

  public int length() {
    return values.length;
  }

  public boolean isCollection() {
    return collection;
  }

  /** The symbol at a position, or -1 for a terminator or the end. */
  public long value(long position) {
    return position == values.length ? -1 : values[(int) position];
  }

  public Text text() {
    return collection ? Text.ofDocuments(bytes(), width, ends()) : Text.of(bytes(), width);
  }

  public Symbols symbols() {
    return new Symbols(
        bytes(), width.bytes(), collection ? Documents.checked(ends(), values.length) : null);
  }

  public long[] suffixArray(boolean sentinel) {
    int n = order.length;
    return IntStream.range(0, n + (sentinel ? 1 : 0))
        .boxed()
        .sorted((a, b) -> Arrays.compare(order, a, n, order, b, n))
        .mapToLong(i -> i)
        .toArray();
  }

  public long commonPrefix(long a, long b) {
    int common = 0;
    while (Math.max(a, b) + common < order.length
        && order[(int) a + common] == order[(int) b + common]) {
      common++;
    }
    return common;
  }

  @Override
  public String toString() {
    return width
        + " "
        + Arrays.toString(Arrays.copyOf(values, Math.min(80, values.length)))
        + " of "
        + values.length;
  }

  private MemorySegment bytes() {
    byte[] bytes = new byte[values.length * width.bytes()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (Math.max(0, values[i / width.bytes()]) >> (8 * (i % width.bytes())));
    }
    return MemorySegment.ofArray(bytes);
  }

  private MemorySegment ends() {
    return MemorySegment.ofArray(
        IntStream.range(0, values.length).filter(i -> values[i] < 0).asLongStream().toArray());
  }
}
