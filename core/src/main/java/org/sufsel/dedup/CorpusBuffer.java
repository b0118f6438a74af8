package org.sufsel.dedup;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * Gathers a streamed corpus into batches. Each window of the corpus is in exactly one, because a
 * document that goes on in the next batch repeats its last L - 1 symbols there.
 */
public final class CorpusBuffer {
  /**
   * A part of the corpus as a collection. It is valid until the next is gathered.
   *
   * @param text the documents that have {@code names}, and after them one that has not ended
   * @param start the position in the corpus of the batch's first symbol
   * @param firstDocument the number in the corpus of the batch's first document
   * @param firstStart the position in the corpus where that document starts
   */
  record Batch(
      Symbols text,
      Documents documents,
      List<String> names,
      long start,
      long firstDocument,
      long firstStart) {
    /** The position in the corpus where a document of the batch starts. */
    long documentStart(int document) {
      return document == 0 ? firstStart : start + documents.start(document);
    }
  }

  /** What a document takes on the heap beside the characters of its name. */
  private static final int DOCUMENT_BYTES = 96;

  private final MemorySegment bytes;
  private final int width;
  private final int length;
  private final Consumer<Batch> batches;
  private final List<String> names = new ArrayList<>();
  private final long[] ends;

  /** The bytes that may be filled. One more symbol is kept for a terminator. */
  private final long capacity;

  private long filled;
  private long heapBytes;
  private long start;
  private long firstDocument;
  private long firstStart;

  /**
   * A buffer in {@code bytes}, which hold more symbols than a window. The names and ends of the
   * documents take up to as much again on the heap.
   */
  CorpusBuffer(MemorySegment bytes, Shape shape, Consumer<Batch> batches) {
    this.bytes = bytes;
    this.width = shape.width();
    this.length = shape.length();
    this.batches = batches;
    this.capacity = bytes.byteSize() - width;
    this.ends = new long[(int) (capacity / DOCUMENT_BYTES) + 2];
  }

  /** Adds symbols to the current document. */
  public void append(MemorySegment symbols) {
    for (long done = 0; done < symbols.byteSize(); ) {
      if (filled == capacity) {
        flush();
      }
      long count = Math.min(capacity - filled, symbols.byteSize() - done);
      MemorySegment.copy(symbols, done, bytes, filled, count);
      filled += count;
      done += count;
    }
  }

  /** Ends the current document. */
  public void endDocument(String name) {
    if (filled % width != 0) {
      throw new IllegalArgumentException(
          "the document %s ends inside a symbol of %d bytes".formatted(name, width));
    }
    if (filled == capacity) {
      flush();
    }
    terminate();
    filled += width;
    names.add(name);
    heapBytes += DOCUMENT_BYTES + 2L * name.length();
    if (heapBytes >= capacity) {
      flush();
    }
  }

  /** Hands on the last batch, and returns the number of positions that the corpus had. */
  long finish() {
    if (start * width + filled != openStart() * width) {
      throw new IllegalStateException("the corpus ended before endDocument was called");
    }
    flush();
    return start;
  }

  /** The position in the corpus where the current document starts. */
  private long openStart() {
    return names.isEmpty() ? firstStart : start + ends[names.size() - 1] + 1;
  }

  private void terminate() {
    bytes.asSlice(filled, width).fill((byte) 0);
    ends[names.size()] = filled / width;
  }

  private void flush() {
    terminate();
    long symbols = filled / width;
    MemorySegment table = MemorySegment.ofArray(ends).asSlice(0, (names.size() + 1L) * Long.BYTES);
    Documents documents = Documents.checked(table, symbols + 1);
    Symbols text = new Symbols(bytes.asSlice(0, filled + width), width, documents);
    batches.accept(new Batch(text, documents, names, start, firstDocument, firstStart));

    firstStart = openStart();
    firstDocument += names.size();
    long kept = Math.min(length - 1, start + symbols - firstStart);
    start += symbols - kept;
    filled = kept * width;
    MemorySegment.copy(bytes, (symbols - kept) * width, bytes, 0, filled);
    names.clear();
    heapBytes = 0;
  }
}
