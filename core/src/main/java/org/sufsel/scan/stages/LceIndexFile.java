package org.sufsel.scan.stages;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.scan.lce.LceIndex;

/**
 * An {@link LceIndex} as a file that lasts for one job. Each array is stored as its entries' width,
 * its size in bytes, and its bytes, padded to a multiple of 8.
 */
final class LceIndexFile {
  private static final int STEP = 1 << 16;

  private LceIndexFile() {}

  static void write(LceIndex index, OutputStream out) throws IOException {
    for (OffHeapArray array : index.arrays()) {
      long size = array.bytes().byteSize();
      write(MemorySegment.ofArray(new long[] {array.width(), size}), out);
      write(array.bytes(), out);
      out.write(new byte[padding(size)]);
    }
  }

  /** Wraps a mapped file as an index, without reading its arrays. */
  static LceIndex read(MemorySegment file, int tau) {
    List<OffHeapArray> arrays = new ArrayList<>();
    for (long offset = 0; offset < file.byteSize(); ) {
      int width = (int) file.get(JAVA_LONG_UNALIGNED, offset);
      long size = file.get(JAVA_LONG_UNALIGNED, offset + Long.BYTES);
      offset += 2 * Long.BYTES;
      arrays.add(OffHeapArray.view(file.asSlice(offset, size), width));
      offset += size + padding(size);
    }
    return new LceIndex(tau, arrays);
  }

  private static int padding(long size) {
    return Math.floorMod(-size, Long.BYTES);
  }

  private static void write(MemorySegment bytes, OutputStream out) throws IOException {
    for (long offset = 0; offset < bytes.byteSize(); offset += STEP) {
      out.write(
          bytes.asSlice(offset, Math.min(STEP, bytes.byteSize() - offset)).toArray(JAVA_BYTE));
    }
  }
}
