package org.sufsel.dedup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sufsel.text.Symbols;

/**
 * Estimates how many pieces the commonest keys have, as pairs of a key and its count. There are few
 * pairs however large the text is. The estimates change only how evenly the work is divided.
 */
public final class KeyCounts {
  private static final int MAX_KEYS = 1 << 14;

  /** The sample is one stretch in every stride. */
  private static final int STRETCH = 1 << 14;

  private static final int MIN_STRIDE = 1 << 19;
  private static final int MAX_PIECES = 1 << 19;

  private KeyCounts() {}

  /** Counts in a sample of a text. Pieces that a {@link Cutter} skips do not count. */
  public static long[] sample(Symbols text, Shape shape) {
    long stretches = Math.max(1, MAX_PIECES / shape.pieces(STRETCH));
    long stride = Math.max(MIN_STRIDE, text.length() / stretches);
    LongStream.Builder found = LongStream.builder();
    Cutter.Sink sink =
        new Cutter.Sink() {
          @Override
          public void piece(long key, long piece) {
            found.add(key);
          }

          @Override
          public void match(long copy, long source, long count) {}
        };
    Cutter cutter = new Cutter(shape, DedupStages.cacheEntries(text, shape));
    long sampled = 0;
    for (long from = 0; from < text.length(); from += stride) {
      long to = Math.min(text.length(), from + STRETCH);
      cutter.scan(text, from, to, sink, _ -> {});
      sampled += to - from;
    }
    long[] keys = found.build().toArray();
    Arrays.sort(keys);
    Map<Long, Long> counts = new HashMap<>();
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] == keys[i - 1]) {
        counts.merge(keys[i], text.length() / sampled, Long::sum);
      }
    }
    return commonest(counts);
  }

  /** Adds the counts of two texts. */
  public static long[] merge(long[] some, long[] others) {
    Map<Long, Long> counts = new HashMap<>();
    for (long[] pairs : new long[][] {some, others}) {
      for (int i = 0; i < pairs.length; i += 2) {
        counts.merge(pairs[i], pairs[i + 1], Long::sum);
      }
    }
    return commonest(counts);
  }

  /** The keys with at least so many pieces, in ascending order. */
  static long[] keysFrom(long[] pairs, long least) {
    return IntStream.range(0, pairs.length / 2)
        .filter(i -> pairs[2 * i + 1] >= least)
        .mapToLong(i -> pairs[2 * i])
        .sorted()
        .toArray();
  }

  private static long[] commonest(Map<Long, Long> counts) {
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MAX_KEYS)
        .flatMapToLong(entry -> LongStream.of(entry.getKey(), entry.getValue()))
        .toArray();
  }
}
