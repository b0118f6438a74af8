package org.sufsel.sais;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sufsel.rows.Columns;
import org.sufsel.sais.level.Buffers;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/** A text, the rows that brute force gives it, and a sink to compare with those. */
final class Case implements RowBlockSink {
  final Symbols text;
  final byte[] bytes;

  /** The symbols, with a negative number that grows with its position for each terminator. */
  private final long[] values;

  private final long[] positions;
  private final long[] lcps;
  private final long[] bwt;

  Case(long[] values, int width, boolean collection) {
    int n = values.length;
    this.values = values;
    this.bytes = new byte[n * width];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (Math.max(0, values[i / width]) >> (8 * (i % width)));
    }
    long[] ends = LongStream.range(0, n).filter(i -> values[(int) i] < 0).toArray();
    Documents documents = collection ? Documents.checked(MemorySegment.ofArray(ends), n) : null;
    this.text = new Symbols(MemorySegment.ofArray(bytes), width, documents);
    this.positions = new long[n];
    this.lcps = new long[n];
    this.bwt = new long[n];
    forgetRows();
  }

  /** Runs, periods with rare changes, dense and sparse alphabets, and documents that repeat. */
  static Case random(SplittableRandom random, int mostLength) {
    int width = 1 << random.nextInt(4);
    int bits = Math.min(8 * width, 40);
    int n = 1 + random.nextInt(Math.max(1, mostLength >> random.nextInt(8)));
    long alphabet =
        1 + random.nextLong(1L << random.nextInt(1, random.nextBoolean() ? 3 : bits + 1));
    long spread = random.nextInt(4) == 0 ? Math.max(1, ((1L << bits) - 1) / alphabet) : 1;
    int period = 1 + random.nextInt(random.nextBoolean() ? n : Math.min(n, 40));
    int run = random.nextInt(3) == 0 ? random.nextInt(1, 200) : 1;
    int rarity = 1 << random.nextInt(3, 14);
    long[] values = new long[n];
    for (int i = 0; i < n; i++) {
      if (i > 0 && i < period && random.nextInt(run) > 0) {
        values[i] = values[i - 1];
      } else {
        boolean fresh = i < period || random.nextInt(rarity) == 0;
        values[i] = fresh ? random.nextLong(alphabet) * spread : values[i - period];
      }
    }
    boolean collection = width < 8 && random.nextBoolean();
    boolean regular = random.nextBoolean();
    int document = 1 << random.nextInt(1, 10);
    for (int i = 0; collection && i < n; i++) {
      if (i == n - 1 || (regular ? i % period == period - 1 : random.nextInt(document) == 0)) {
        values[i] = (long) i - n;
      }
    }
    return new Case(values, width, collection);
  }

  /** Words of a small vocabulary, which take several levels to sort. */
  static Case ofWords(SplittableRandom random, int length, int width) {
    long[] values = new long[length];
    for (int i = 0; i < length; ) {
      SplittableRandom word = new SplittableRandom(random.nextInt(6));
      for (int left = word.nextInt(5, 40); left > 0 && i < length; left--) {
        values[i++] = word.nextInt(20);
      }
    }
    return new Case(values, width, false);
  }

  /** Buffers so small that every run, spill and heavy name is met, at times with 8-byte entries. */
  static Buffers tinyBuffers(SplittableRandom random) {
    int batch = 16 << random.nextInt(3);
    return new Buffers(
        random.nextInt(1, 4),
        batch << random.nextInt(3),
        batch << random.nextInt(3),
        1 << random.nextInt(6, 14),
        batch,
        random.nextInt(4) == 0 ? random.nextInt(20, 47) : 0);
  }

  @Override
  public void accept(long rank, int count, long[] starts, long[] commons, long[] symbols) {
    System.arraycopy(starts, 0, positions, (int) rank, count);
    System.arraycopy(commons, 0, lcps, (int) rank, Math.min(count, commons.length));
    System.arraycopy(symbols, 0, bwt, (int) rank, Math.min(count, symbols.length));
  }

  void forgetRows() {
    Arrays.fill(positions, -1);
  }

  void check(Columns columns) {
    int n = values.length;
    int[] sorted =
        IntStream.range(0, n)
            .boxed()
            .sorted((a, b) -> Arrays.compare(values, a, n, values, b, n))
            .mapToInt(i -> i)
            .toArray();
    assertArrayEquals(Arrays.stream(sorted).asLongStream().toArray(), positions);
    for (int rank = 0; rank < n; rank++) {
      int start = sorted[rank];
      if (columns.bwt()) {
        assertEquals(start == 0 ? -1 : Math.max(-1, values[start - 1]), bwt[rank]);
      }
      if (columns.lcp()) {
        assertEquals(
            rank == 0 ? 0 : Arrays.mismatch(values, start, n, values, sorted[rank - 1], n),
            lcps[rank]);
      }
    }
  }
}
