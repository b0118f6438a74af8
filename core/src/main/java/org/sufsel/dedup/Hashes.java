package org.sufsel.dedup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Seeded hashes. They only ever choose what is compared. */
final class Hashes {
  /** 2^64 divided by the golden ratio. */
  static final long ODD = 0x9E3779B97F4A7C15L;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Hashes() {}

  /** Folds the halves of a 128-bit product. */
  static long mix(long x, long y) {
    return (x * y) ^ Math.multiplyHigh(x, y);
  }

  /** Mixes two words under a seed. */
  static long pair(long seed, long first, long second) {
    return mix(first ^ seed, second + Long.rotateLeft(seed, 29));
  }

  /** Hashes exactly {@code count} bytes. The array must have 8 from {@code from} on. */
  static long of(long seed, byte[] bytes, int from, int count) {
    if (count < Long.BYTES) {
      return mix(pair(seed, word(bytes, from) << (-8 * count), 0), ODD);
    }
    // A sum, so that no product waits for another. The last pair may overlap the one before it.
    int last = from + count - Long.BYTES;
    long sum = pair(seed, word(bytes, Math.max(from, last - Long.BYTES)), word(bytes, last));
    for (; from + Long.BYTES < last; from += 2 * Long.BYTES) {
      seed += ODD;
      sum += pair(seed, word(bytes, from), word(bytes, from + Long.BYTES));
    }
    return mix(sum, ODD);
  }

  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  /** Maps the high half of a hash evenly onto {@code [0, count)}. */
  static int scale(long hash, int count) {
    return (int) (((hash >>> 32) * count) >>> 32);
  }
}
