package org.sufsel.spark.duplicates;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.zip.CRC32C;

/**
 * Documents as the elements of an RDD. A fragment is some symbols and then 8 bytes: the document's
 * label if it ends there, and otherwise −1. So a document may be longer than an array.
 */
public final class Fragments {
  public static final long GOES_ON = -1;

  /** Tells one reading of a share from another that differs. {@code positions} counts the ends. */
  record Stamp(long positions, long checksum) implements Serializable {}

  private Fragments() {}

  public static byte[] of(MemorySegment symbols, long label) {
    int size = Math.toIntExact(symbols.byteSize());
    byte[] fragment = new byte[Math.addExact(size, Long.BYTES)];
    MemorySegment.copy(symbols, JAVA_BYTE, 0, fragment, 0, size);
    ByteBuffer.wrap(fragment).putLong(size, label);
    return fragment;
  }

  public static long label(byte[] fragment) {
    return ByteBuffer.wrap(fragment).getLong(fragment.length - Long.BYTES);
  }

  /** Gives the documents, whose symbols have {@code width} bytes, to the sink without names. */
  static Stamp read(Iterator<byte[]> fragments, int width, ShareStream.Sink sink) {
    CRC32C checksum = new CRC32C();
    long bytes = 0;
    while (fragments.hasNext()) {
      byte[] fragment = fragments.next();
      checksum.update(fragment);
      int size = fragment.length - Long.BYTES;
      sink.append(MemorySegment.ofArray(fragment).asSlice(0, size));
      bytes += size;
      long label = label(fragment);
      if (label != GOES_ON) {
        sink.endDocument(label, "");
        bytes += width;
      }
    }
    return new Stamp(bytes / width, checksum.getValue());
  }
}
