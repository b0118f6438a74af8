package org.sufsel.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.net.URI;
import java.nio.file.Path;
import java.util.Iterator;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.MergeSort;
import org.sufsel.formats.store.StringTable;
import org.sufsel.memory.Workspace;

/**
 * Keeps paths in a {@link StringTable}, off the heap, since a folder may hold millions.
 *
 * <p>A path is stored as its UTF-8. Decoding loses the bytes of a name that is in some other
 * encoding, so such a path is followed by a NUL and its URI, which spells them out.
 */
final class StoredPaths {
  private static final char UNDECODED = '\ufffd';

  /** Takes one path. */
  @FunctionalInterface
  interface Visitor {
    void visit(Path path) throws BadInput;
  }

  private StoredPaths() {}

  static MemorySegment encode(Path path) {
    String name = path.toString();
    String stored = name.indexOf(UNDECODED) < 0 ? name : name + '\0' + path.toUri();
    return MemorySegment.ofArray(stored.getBytes(UTF_8));
  }

  /** Restores a path that was found from {@code input}, and so is relative if that is. */
  static Path decode(String stored, Path input) {
    int uriStart = stored.indexOf('\0') + 1;
    if (uriStart == 0) {
      return input.getFileSystem().getPath(stored);
    }
    Path absolute = Path.of(URI.create(stored.substring(uriStart)));
    int workingNames = Path.of("").toAbsolutePath().getNameCount();
    return input.isAbsolute() ? absolute : absolute.subpath(workingNames, absolute.getNameCount());
  }

  /** Visits paths below {@code folder} in byte order, and returns how many there were. */
  static long visitSorted(Iterator<Path> paths, Path folder, Workspace workspace, Visitor visitor)
      throws BadInput {
    try (Arena arena = Arena.ofConfined();
        StringTable.Builder unsorted = new StringTable.Builder(workspace)) {
      paths.forEachRemaining(path -> unsorted.add(encode(path)));
      StringTable table = unsorted.finish(arena);
      try (Workspace.Block space = workspace.allocate(2 * table.size() * Long.BYTES)) {
        MemorySegment order =
            MergeSort.sorted(
                table.size(), (a, b) -> isLess(table.slice(a), table.slice(b)), space.bytes());
        for (long i = 0; i < table.size(); i++) {
          visitor.visit(decode(table.get(order.getAtIndex(ValueLayout.JAVA_LONG, i)), folder));
        }
      }
      return table.size();
    }
  }

  private static boolean isLess(MemorySegment a, MemorySegment b) {
    long at = a.mismatch(b);
    if (at < 0 || at == Math.min(a.byteSize(), b.byteSize())) {
      return a.byteSize() < b.byteSize();
    }
    return Byte.compareUnsigned(a.get(ValueLayout.JAVA_BYTE, at), b.get(ValueLayout.JAVA_BYTE, at))
        < 0;
  }
}
