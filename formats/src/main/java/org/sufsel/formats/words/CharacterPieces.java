package org.sufsel.formats.words;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.sufsel.InsufficientMemoryException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteSink;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.io.Utf8;
import org.sufsel.formats.store.Alphabet;

/**
 * Takes a document's bytes as a decoder writes them, and passes them on in pieces that end between
 * symbols and between UTF-8 characters. So a document of any length can be cut into symbols in the
 * memory of its longest word or line.
 */
public abstract class CharacterPieces implements ByteSink {
  /** A multiple of every token width. */
  private static final int BUFFER = 64 << 10;

  private static final int MAX_BUFFER = 1 << 30;

  private final Alphabet alphabet;
  private final long memory;
  private byte[] buffer = new byte[BUFFER];
  private int size;
  private long passed;

  /** Finds the ends of such symbols, and lets its buffer grow within {@code memory} bytes. */
  protected CharacterPieces(Alphabet alphabet, long memory) {
    this.alphabet = alphabet;
    this.memory = memory;
  }

  /** Takes the next piece, which starts {@code offset} bytes into its document. */
  protected abstract void piece(MemorySegment bytes, long offset) throws BadInput;

  @Override
  public final void write(int value) {
    room(1);
    buffer[size++] = (byte) value;
  }

  @Override
  public final void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int count = room(length - done);
      System.arraycopy(bytes, offset + done, buffer, size, count);
      size += count;
      done += count;
    }
  }

  @Override
  public final void write(MemorySegment bytes) {
    for (long done = 0; done < bytes.byteSize(); ) {
      int count = room(bytes.byteSize() - done);
      MemorySegment.copy(bytes, JAVA_BYTE, done, buffer, size, count);
      size += count;
      done += count;
    }
  }

  @Override
  public final void writeNumber(long value, int width) {
    room(width);
    LittleEndian.put(buffer, size, width, value);
    size += width;
  }

  /** Passes on the rest of the document, and returns its length in bytes. */
  public final long flush() {
    pass(size);
    long length = passed;
    passed = 0;
    return length;
  }

  /** Makes room for at least one of the {@code wanted} bytes, and returns how many fit. */
  private int room(long wanted) {
    if (size == buffer.length) {
      int boundary = lastBoundary();
      if (boundary > 0) {
        pass(boundary);
      } else if (3L * size > memory || size == MAX_BUFFER) { // Growing holds both buffers.
        throw new InsufficientMemoryException("holding the longest word or line", 3L * size);
      } else {
        buffer = Arrays.copyOf(buffer, 2 * size);
      }
    }
    return (int) Math.min(wanted, buffer.length - size);
  }

  private int lastBoundary() {
    if (alphabet == Alphabet.TOKENS) {
      return size;
    }
    int at = size - 1;
    if (alphabet.hasDictionary()) {
      while (at >= 0 && buffer[at] != '\n' && (alphabet == Alphabet.LINES || !isBlank(at))) {
        at--;
      }
      return at + 1;
    }
    while (at > size - Utf8.MAX_BYTES && Utf8.isContinuation(Byte.toUnsignedInt(buffer[at]))) {
      at--;
    }
    if (Utf8.isContinuation(Byte.toUnsignedInt(buffer[at]))) {
      return size; // No character has so many.
    }
    return buffer[at - 1] == '\r' ? at - 1 : at; // CRLF is one character.
  }

  private boolean isBlank(int at) {
    return buffer[at] == ' ' || buffer[at] == '\t';
  }

  private void pass(int count) {
    try {
      piece(MemorySegment.ofArray(buffer).asSlice(0, count), passed);
    } catch (BadInput e) {
      throw new UncheckedIOException(e);
    }
    passed += count;
    size -= count;
    System.arraycopy(buffer, count, buffer, 0, size);
  }
}
