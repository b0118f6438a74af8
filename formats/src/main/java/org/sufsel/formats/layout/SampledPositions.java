package org.sufsel.formats.layout;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.sufsel.formats.io.NumberOutput;

/** Converts sampled positions from the build's width to an aligner's. */
final class SampledPositions {
  /** Both aligners hold positions below 2^40. */
  static final int BYTES = 5;

  private static final int PER_BLOCK = 1 << 12;
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private SampledPositions() {}

  /** Writes each sample, shifted right by {@code shift} bits, in {@code width} bytes. */
  static void write(MemorySegment samples, int shift, int width, NumberOutput out)
      throws IOException {
    byte[] source = new byte[PER_BLOCK * BYTES + Long.BYTES];
    byte[] target = new byte[PER_BLOCK * width + Long.BYTES];
    for (long from = 0; from < samples.byteSize(); from += PER_BLOCK * BYTES) {
      int count = (int) Math.min(PER_BLOCK, (samples.byteSize() - from) / BYTES);
      MemorySegment.copy(samples, JAVA_BYTE, from, source, 0, count * BYTES);
      convert(source, count, shift, width, target);
      out.put(MemorySegment.ofArray(target).asSlice(0, (long) count * width));
    }
  }

  /** Each is written as 8 bytes, and the next overwrites those beyond the width. */
  private static void convert(byte[] source, int count, int shift, int width, byte[] target) {
    for (int i = 0; i < count; i++) {
      long position = (long) WORD.get(source, i * BYTES) & ((1L << (BYTES * Byte.SIZE)) - 1);
      WORD.set(target, i * width, position >>> shift);
    }
  }
}
