package org.sufsel.formats.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.MemorySegment;
import org.sufsel.formats.io.LittleEndian;

/**
 * Where each document came from.
 *
 * @param names per document, its own name, which is empty if it has none
 * @param lines per document, the 64-bit number from 1 of its first line
 * @param files the names of the input files
 * @param firstDocuments per file, the 64-bit number of documents before it
 * @param comments a line for each document, with the rest of its header. A packed file has none
 * @param bothStrands whether each odd document is the reverse complement of the one before it
 */
public record Origins(
    StringTable names,
    MemorySegment lines,
    StringTable files,
    MemorySegment firstDocuments,
    MemorySegment comments,
    boolean bothStrands) {

  /** For a plain text: one document, with no name, at line 1 of {@code file}. */
  public static Origins ofPlainText(String file) {
    byte[] name = file.getBytes(UTF_8);
    return new Origins(
        new StringTable(number(0), MemorySegment.NULL),
        number(1),
        new StringTable(number(name.length), MemorySegment.ofArray(name)),
        number(0),
        MemorySegment.NULL,
        false);
  }

  public Origins withFiles(StringTable renamed) {
    return new Origins(names, lines, renamed, firstDocuments, comments, bothStrands);
  }

  public long line(long document) {
    return lines.getAtIndex(LONG, document);
  }

  /** The index in {@link #files} of a document's file. */
  public long fileIndex(long document) {
    long low = 0;
    long high = files.size();
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (firstDocuments.getAtIndex(LONG, middle) <= document) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public String file(long document) {
    return files.get(fileIndex(document));
  }

  /** The document's own name, or else FILE:LINE. */
  public String name(long document) {
    String name = names.get(document);
    return name.isEmpty() ? file(document) + ":" + line(document) : name;
  }

  /** The UTF-8 of {@link #name}. A document's own name is not copied, as it may be huge. */
  public MemorySegment nameBytes(long document) {
    MemorySegment name = names.slice(document);
    return name.byteSize() == 0 ? MemorySegment.ofArray(name(document).getBytes(UTF_8)) : name;
  }

  private static MemorySegment number(long value) {
    byte[] bytes = new byte[Long.BYTES];
    LittleEndian.put(bytes, 0, Long.BYTES, value);
    return MemorySegment.ofArray(bytes);
  }
}
