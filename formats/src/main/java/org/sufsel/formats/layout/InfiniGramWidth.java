package org.sufsel.formats.layout;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.SymbolWidth;
import org.sufsel.formats.store.LoadedCorpus;

/**
 * Finds the width of the tokens in an infini-gram file, which does not record it. Every document
 * starts with one token of all ones, and the offsets file says where.
 */
final class InfiniGramWidth {
  /** The documents to look at. The first that is not empty nearly always decides. */
  private static final int SAMPLE = 4096;

  private InfiniGramWidth() {}

  /** The width that the corpus was read with, unless its separators fit only another. */
  static SymbolWidth of(LoadedCorpus corpus) {
    MemorySegment data = corpus.contents().symbols();
    SymbolWidth read = corpus.contents().width();
    MemorySegment offsets = offsets(corpus);
    if (!fits(data, offsets, read.bytes())) {
      for (SymbolWidth width : SymbolWidth.values()) {
        if (fits(data, offsets, width.bytes())) {
          return width;
        }
      }
    }
    return read;
  }

  /** Whether each offset has a separator, and no second one follows unless it has an offset too. */
  private static boolean fits(MemorySegment data, MemorySegment offsets, int width) {
    long count = offsets.byteSize() / Long.BYTES;
    if (count == 0) {
      return isSeparator(data, 0, width);
    }
    for (long i = 0; i < Math.min(count, SAMPLE - 1); i++) {
      long at = offsets.getAtIndex(LONG, i);
      boolean empty = i + 1 < count && offsets.getAtIndex(LONG, i + 1) == at + width;
      if (!isSeparator(data, at, width) || (!empty && isSeparator(data, at + width, width))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSeparator(MemorySegment data, long at, int width) {
    boolean ones = at >= 0 && at % width == 0 && at <= data.byteSize() - width;
    for (int i = 0; ones && i < width; i++) {
      ones = data.get(JAVA_BYTE, at + i) == -1;
    }
    return ones;
  }

  /** The first offsets, or none if they cannot be read: the table does not depend on them. */
  private static MemorySegment offsets(LoadedCorpus corpus) {
    if (corpus.inputFiles().size() != 1) {
      return MemorySegment.NULL;
    }
    Path file = InfiniGramLayout.companion(corpus.inputFiles().getFirst(), "offset");
    try (InputStream stream = Files.newInputStream(file)) {
      return MemorySegment.ofArray(stream.readNBytes(SAMPLE * Long.BYTES));
    } catch (IOException _) {
      return MemorySegment.NULL;
    }
  }
}
