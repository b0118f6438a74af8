package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/**
 * Any number of UTF-8 strings, off the heap.
 *
 * @param ends per string, the 64-bit offset in {@code bytes} at which it ends
 * @param bytes the strings end to end
 */
public record StringTable(MemorySegment ends, MemorySegment bytes) {
  public static final StringTable EMPTY = new StringTable(MemorySegment.NULL, MemorySegment.NULL);

  public long size() {
    return ends.byteSize() / Long.BYTES;
  }

  public MemorySegment slice(long index) {
    long start = index == 0 ? 0 : ends.getAtIndex(LONG, index - 1);
    return bytes.asSlice(start, ends.getAtIndex(LONG, index) - start);
  }

  public String get(long index) {
    return new String(slice(index).toArray(ValueLayout.JAVA_BYTE), UTF_8);
  }

  /** Writes a table, string by string. */
  public static final class Builder implements AutoCloseable {
    private final Spool ends;
    private final Spool bytes;

    public Builder(Workspace workspace) {
      ends = new Spool(workspace);
      bytes = new Spool(workspace);
    }

    /** Where the bytes of the current string go. */
    public Spool bytes() {
      return bytes;
    }

    public void endString() {
      ends.writeNumber(bytes.size(), Long.BYTES);
    }

    public void add(MemorySegment string) {
      bytes.write(string);
      endString();
    }

    public StringTable finish(Arena arena) {
      return new StringTable(ends.finish(arena), bytes.finish(arena));
    }

    @Override
    public void close() {
      try (ends) {
        bytes.close();
      }
    }
  }
}
