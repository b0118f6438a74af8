package org.sufsel.sais;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.text.Symbols;

/** Finds the input's alphabet and the sizes of its buckets. Terminators are not counted. */
final class BucketSizes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int BYTES = 256;

  /** Neighbouring bytes count in different tables, so that a run does not wait on one counter. */
  private static final int TABLES = Long.BYTES;

  /** Up to this size of alphabet, each thread has counters of its own. */
  private static final long SMALL_ALPHABET = 1 << 18;

  private BucketSizes() {}

  /** How often each byte occurs. */
  static long[] ofBytes(SortContext context, Symbols symbols) {
    long[][] tables = new long[context.buffers().threads()][TABLES * BYTES];
    forEachWindow(
        context,
        symbols,
        tables.length,
        thread -> (window, count) -> countBytes(window, count, tables[thread]));
    long[] counts = new long[BYTES];
    for (long[] table : tables) {
      for (int i = 0; i < table.length; i++) {
        counts[i % BYTES] += table[i];
      }
    }
    counts[0] -= new LevelText(symbols, BYTES).terminators();
    return counts;
  }

  /** One more than the largest symbol. */
  static long alphabet(SortContext context, Symbols symbols) {
    LongAccumulator largest = new LongAccumulator(Math::max, 0);
    int width = symbols.width();
    forEachWindow(
        context,
        symbols,
        context.buffers().threads(),
        _ ->
            (window, count) -> {
              long most = 0;
              for (int i = 0; i < count; i++) {
                most = Math.max(most, symbol(window, i, width));
              }
              largest.accumulate(most);
            });
    return largest.get() + 1;
  }

  /** For each symbol, twice its number of occurrences, as a reduction has its groups. */
  static PackedArray groups(SortContext context, LevelText text) {
    int threads = text.alphabet() <= SMALL_ALPHABET ? context.buffers().threads() : 1;
    List<OffHeapArray> counters = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      counters.add(context.job().workspace().numbers(text.alphabet(), text.length()));
    }
    try {
      return groups(context, text, counters);
    } finally {
      counters.forEach(OffHeapArray::close);
    }
  }

  private static PackedArray groups(
      SortContext context, LevelText text, List<OffHeapArray> counters) {
    int width = text.width();
    forEachWindow(
        context,
        text.symbols(),
        counters.size(),
        thread ->
            (window, count) -> {
              OffHeapArray counts = counters.get(thread);
              for (int i = 0; i < count; i++) {
                counts.getAndAdd(symbol(window, i, width), 1);
              }
            });
    counters.getFirst().getAndAdd(0, -text.terminators());
    PackedArray groups =
        context.store().scratch(text.alphabet(), context.buffers().packedWidth(2 * text.length()));
    long[] block = new long[context.buffers().batch()];
    for (long from = 0; from < text.alphabet(); from += block.length) {
      int count = (int) Math.min(block.length, text.alphabet() - from);
      for (int i = 0; i < count; i++) {
        block[i] = 0;
        for (OffHeapArray counts : counters) {
          block[i] += 2 * counts.get(from + i);
        }
      }
      groups.write(from, block, 0, count);
    }
    return groups;
  }

  private static void countBytes(byte[] window, int count, long[] counts) {
    int i = 0;
    for (; i <= count - TABLES; i += TABLES) {
      long word = (long) WORD.get(window, i);
      for (int table = 0; table < TABLES; table++) {
        counts[table * BYTES + ((int) (word >>> (table * Byte.SIZE)) & 0xff)]++;
      }
    }
    for (; i < count; i++) {
      counts[window[i] & 0xff]++;
    }
  }

  private static long symbol(byte[] window, int index, int width) {
    return (long) WORD.get(window, index * width) & -1L >>> (Long.SIZE - Byte.SIZE * width);
  }

  /** Each of {@code threads} workers takes copies of the windows of one stretch. */
  private static void forEachWindow(
      SortContext context,
      Symbols symbols,
      int threads,
      IntFunction<ObjIntConsumer<byte[]>> workers) {
    int span = context.buffers().transferBytes() / symbols.width();
    long stretch = Math.ceilDiv(symbols.length(), threads);
    context.forEach(
        threads,
        _ ->
            task -> {
              ObjIntConsumer<byte[]> worker = workers.apply((int) task);
              byte[] window = new byte[span * symbols.width() + Long.BYTES];
              long end = Math.min(symbols.length(), (task + 1) * stretch);
              for (long from = task * stretch; from < end; from += span) {
                context.job().checkpoint();
                int count = (int) Math.min(span, end - from);
                symbols.copyBytes(from, window, count * symbols.width());
                worker.accept(window, count);
              }
            });
  }
}
