package org.sufsel.dedup;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import org.sufsel.text.Symbols;

/** Random documents that are full of near-copies, and their spans by a table of every window. */
record NearCopies(List<int[]> documents, int width, boolean plain) {
  record Span(long start, long end, long source) {}

  /** A length from each regime: no election, one word, ordinary, and past the longest step. */
  static int length(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> random.nextInt(1, 12);
      case 3 -> random.nextInt(200, 2500);
      case 4, 5, 6 -> random.nextInt(1, 30);
      default -> random.nextInt(10, 140);
    };
  }

  /** About {@code size} symbols. They borrow from {@code pool}, and are added to it. */
  static NearCopies random(SplittableRandom random, int width, int size, List<Integer> pool) {
    int[] alphabet = random.ints(1 << random.nextInt(7)).map(s -> s >>> (32 - 8 * width)).toArray();
    alphabet[0] = random.nextBoolean() ? 0 : alphabet[0];
    boolean plain = random.nextInt(3) == 0;
    int copyLength = 1 + random.nextInt(size + 1) / random.nextInt(1, 12);
    int count = plain ? 1 : 1 << random.nextInt(5);
    List<int[]> documents = new ArrayList<>();
    while (documents.size() < count) {
      int start = pool.size();
      int end = start + random.nextInt(2 * size / count + 1);
      while (pool.size() < end) {
        int kind = pool.isEmpty() ? 0 : random.nextInt(4);
        int distance =
            kind == 0 ? 0 : 1 + random.nextInt(Math.min(pool.size(), kind == 1 ? 9 : 1 << 20));
        for (int n = 1 + random.nextInt(kind == 0 ? 1 << random.nextInt(8) : copyLength);
            n > 0;
            n--) {
          pool.add(
              kind == 0
                  ? alphabet[random.nextInt(alphabet.length)]
                  : pool.get(pool.size() - distance));
        }
      }
      documents.add(pool.subList(start, end).stream().mapToInt(s -> s).toArray());
    }
    return new NearCopies(documents, width, plain);
  }

  MemorySegment bytes(int document) {
    int[] symbols = documents.get(document);
    ByteBuffer bytes =
        ByteBuffer.allocate(symbols.length * width + 4).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < symbols.length; i++) {
      bytes.putInt(i * width, symbols[i]);
    }
    return MemorySegment.ofArray(bytes.array()).asSlice(0, (long) symbols.length * width);
  }

  Symbols symbols() {
    if (plain) {
      return new Symbols(bytes(0), width, null);
    }
    List<MemorySegment> all = new ArrayList<>();
    for (int document = 0; document < documents.size(); document++) {
      all.add(bytes(document));
    }
    return Symbols.ofDocuments(all, width, size -> MemorySegment.ofArray(new byte[(int) size]));
  }

  /** The bytes of the window at each position, or null where none fits. */
  String[] windows(int length) {
    List<String> windows = new ArrayList<>();
    for (int document = 0; document < documents.size(); document++) {
      String bytes = new String(bytes(document).toArray(JAVA_BYTE), StandardCharsets.ISO_8859_1);
      int size = documents.get(document).length;
      for (int i = 0; i <= size; i++) {
        windows.add(i + length <= size ? bytes.substring(i * width, (i + length) * width) : null);
      }
    }
    return windows.toArray(String[]::new);
  }

  /** The first position of each of {@code windows} among {@code others}, or -1. */
  static long[] firsts(String[] windows, String[] others) {
    Map<String, Integer> first = new HashMap<>();
    for (int i = 0; i < others.length; i++) {
      first.putIfAbsent(others[i], i);
    }
    return Arrays.stream(windows)
        .mapToLong(w -> w == null ? -1 : first.getOrDefault(w, -1))
        .toArray();
  }

  List<Span> duplicates(int length, boolean allCopies) {
    String[] windows = windows(length);
    long[] firsts = firsts(windows, windows);
    boolean[] chosen = new boolean[windows.length];
    for (int i = 0; i < windows.length; i++) {
      if (firsts[i] >= 0 && firsts[i] < i) {
        chosen[i] = true;
        chosen[(int) firsts[i]] |= allCopies;
      }
    }
    return spans(windows.length, length, i -> chosen[(int) i] ? firsts[(int) i] : -1);
  }

  List<Span> sharedWith(NearCopies other, int length) {
    long[] firsts = firsts(windows(length), other.windows(length));
    return spans(firsts.length, length, i -> firsts[(int) i]);
  }

  long position(Place place) {
    return place.offset()
        + documents.stream().limit(place.document()).mapToLong(d -> d.length + 1).sum();
  }

  private static List<Span> spans(int positions, int length, LongUnaryOperator source) {
    boolean[] covered = new boolean[positions + 1];
    for (int i = 0; i < positions; i++) {
      if (source.applyAsLong(i) >= 0) {
        Arrays.fill(covered, i, i + length, true);
      }
    }
    List<Span> spans = new ArrayList<>();
    for (int i = 0, start = 0; i < covered.length; i++) {
      if (!covered[i]) {
        if (start < i) {
          spans.add(new Span(start, i, source.applyAsLong(start)));
        }
        start = i + 1;
      }
    }
    return spans;
  }
}
