package org.sufsel.scan.bracket;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.sufsel.scan.pass.ByteKernel;

/**
 * The kernel in plain 64-bit arithmetic (SWAR), 8 bytes at a time. It runs anywhere, and needs no
 * warm-up.
 */
public final class WordKernel implements ByteKernel {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH = 0x8080808080808080L;

  /** Multiplying by this gathers the high bit of every byte into the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  @Override
  public int narrow(byte[] block, int offset, byte value, long[] tied, long[] less, int words) {
    long values = Byte.toUnsignedLong(value) * ONES;
    int remaining = 0;
    for (int word = 0; word < words; word++) {
      long candidates = tied[word];
      if (candidates == 0) {
        continue;
      }
      long smaller = 0;
      long unequal = 0;
      for (int lane = 0; lane < Long.SIZE; lane += Long.BYTES) {
        long bytes = (long) WORD.get(block, offset + word * Long.SIZE + lane);
        long differences = bytes ^ values;
        // Each test leaves its answer in the high bit of every byte. The subtraction compares the
        // low 7 bits, and forcing the high bits first keeps a borrow from crossing bytes.
        long lowBitsAtLeast = (bytes | HIGH) - (values & ~HIGH);
        // Smaller if only value has the high bit, or those agree and the low bits are smaller.
        smaller |= highBits((differences & values) | ~(differences | lowBitsAtLeast)) << lane;
        // Adding 0x7f carries into the high bit exactly if one of the low 7 bits differs.
        unequal |= highBits(((differences & ~HIGH) + ~HIGH) | differences) << lane;
      }
      less[word] |= candidates & smaller;
      tied[word] = candidates & ~unequal;
      remaining += Long.bitCount(candidates & ~unequal);
    }
    return remaining;
  }

  @Override
  public String name() {
    return "64-bit words";
  }

  private static long highBits(long bytes) {
    return ((bytes & HIGH) * GATHER) >>> 56;
  }
}
