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
    return mix(first ^ seed, second ^ Long.rotateLeft(seed, 29));
  }

  /** Hashes exactly {@code count} bytes. The array must have 8 from {@code from} on. */
  static long of(long seed, byte[] bytes, int from, int count) {
    // A sum, so that no product waits for another. The last part may overlap the one before it.
    // Short inputs avoid the loop, whose set-up takes longer than they do.
    int to = from + count;
    if (count < 8) {
      return mix(pair(seed, word(bytes, from) << (-8 * count), 0), ODD);
    } else if (count <= 16) {
      return mix(pair(seed, word(bytes, from), word(bytes, to - 8)), ODD);
    } else if (count <= 32) {
      return mix(of16(seed, bytes, from) + of16(seed + ODD, bytes, to - 16), ODD);
    }
    long sum = of32(seed, bytes, from) + of32(seed - (ODD << 1), bytes, to - 32);
    for (from += 32; from < to - 32; from += 32) {
      seed += ODD << 1;
      sum += of32(seed, bytes, from);
    }
    return mix(sum, ODD);
  }

  private static long of32(long seed, byte[] bytes, int from) {
    return of16(seed, bytes, from) + of16(seed + ODD, bytes, from + 16);
  }

  private static long of16(long seed, byte[] bytes, int from) {
    return pair(seed, word(bytes, from), word(bytes, from + 8));
  }

  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  /** Maps the high half of a hash evenly onto {@code [0, count)}. */
  static int scale(long hash, int count) {
    return (int) (((hash >>> 32) * count) >>> 32);
  }
}
