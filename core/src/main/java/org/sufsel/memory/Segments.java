package org.sufsel.memory;

import java.lang.foreign.MemorySegment;

/** Hides the differences between mapped and allocated memory. */
public final class Segments {
  private Segments() {}

  /**
   * Whether {@code failure} is a read of a mapped file that has shrunk or become unreadable. The
   * JVM marks that fault only by its message.
   */
  public static boolean isMappingFault(Throwable failure) {
    return failure instanceof InternalError
        && String.valueOf(failure.getMessage()).contains("unsafe memory access");
  }

  /**
   * Returns the same bytes, as a segment of the class that allocated memory has. A loop that meets
   * both mapped and allocated segments is compiled for one kind, and runs up to ten times slower on
   * the other. The conversion needs {@code --enable-native-access}; without it nothing changes.
   */
  @SuppressWarnings("restricted") // The size and the lifetime stay as they are.
  public static MemorySegment uniform(MemorySegment bytes) {
    boolean allowed = bytes.isMapped() && Segments.class.getModule().isNativeAccessEnabled();
    return allowed ? bytes.reinterpret(bytes.byteSize()) : bytes;
  }
}
