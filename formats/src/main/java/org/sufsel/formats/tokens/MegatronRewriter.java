package org.sufsel.formats.tokens;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.sufsel.formats.io.LittleEndian.INT;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Edits;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.io.LittleEndian;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.memory.Workspace.Block;

/**
 * Rewrites Megatron's {@code .bin}, and its {@code .idx} in the dialect that it had. A sequence
 * that loses all its tokens is left out, unless its document stays and would have no other.
 */
record MegatronRewriter(OpenSource input, MegatronIndex original) implements Rewriter {
  private static final int LEFT_OUT = -1;

  @Override
  public void write(Edits edits, OutputStream output, @Nullable OutputStream index)
      throws IOException {
    TokenFilter filter =
        new TokenFilter(input.bytes(), original.array(), input.options().separator, edits, output);
    try (Block lengths = input.workspace().allocate(original.sequences() * Integer.BYTES);
        Block bounds = input.workspace().allocate((original.documents() + 1) * Long.BYTES)) {
      long documents = 0;
      long sequences = 0;
      for (long document = 0; document < original.documents(); document++) {
        long before = filter.keptDocuments();
        sequences += copyDocument(document, filter, lengths.bytes());
        if (filter.keptDocuments() > before) {
          bounds.bytes().setAtIndex(LONG, ++documents, sequences);
        }
      }
      filter.finish();
      MemorySegment kept =
          original.hasBounds()
              ? bounds.bytes().asSlice(0, (documents + 1) * Long.BYTES)
              : original.bounds();
      writeIndex(sequences, lengths.bytes(), kept, Objects.requireNonNull(index));
    }
  }

  /** Sets the new length of each of a document's sequences, and returns how many stay. */
  private long copyDocument(long document, TokenFilter filter, MemorySegment lengths)
      throws IOException {
    long from = original.firstSequence(document);
    long to = original.firstSequence(document + 1);
    long before = filter.keptDocuments();
    long had = 0;
    long left = 0;
    for (long sequence = from; sequence < to; sequence++) {
      long kept = filter.copy(original.length(sequence));
      lengths.setAtIndex(INT, sequence, (int) kept);
      had += original.length(sequence);
      left += kept;
    }
    filter.endDocument(had == 0);
    boolean stays = filter.keptDocuments() > before;
    long count = 0;
    for (long sequence = from; sequence < to; sequence++) {
      boolean emptied = lengths.getAtIndex(INT, sequence) == 0 && original.length(sequence) > 0;
      if (stays && (!emptied || (left == 0 && sequence == from))) {
        count++;
      } else {
        lengths.setAtIndex(INT, sequence, LEFT_OUT);
      }
    }
    return count;
  }

  private void writeIndex(
      long count, MemorySegment lengths, MemorySegment bounds, OutputStream index)
      throws IOException {
    index.write(original.header(count, bounds.byteSize() / Long.BYTES));
    long sequences = original.sequences();
    for (long sequence = 0; sequence < sequences; sequence++) {
      if (lengths.getAtIndex(INT, sequence) != LEFT_OUT) {
        writeNumber(lengths.getAtIndex(INT, sequence), Integer.BYTES, index);
      }
    }
    for (long sequence = 0, offset = 0; sequence < sequences; sequence++) {
      long length = lengths.getAtIndex(INT, sequence);
      if (length != LEFT_OUT) {
        writeNumber(offset, Long.BYTES, index);
        offset += length * original.array().bytes();
      }
    }
    for (long bound = 0; bound < bounds.byteSize() / Long.BYTES; bound++) {
      writeNumber(bounds.getAtIndex(LONG, bound), Long.BYTES, index);
    }
    MemorySegment modes = original.modes();
    for (long sequence = 0; sequence < Math.min(sequences, modes.byteSize()); sequence++) {
      if (lengths.getAtIndex(INT, sequence) != LEFT_OUT) {
        index.write(modes.get(JAVA_BYTE, sequence));
      }
    }
  }

  private static void writeNumber(long value, int width, OutputStream index) throws IOException {
    byte[] bytes = new byte[width];
    LittleEndian.put(bytes, 0, width, value);
    index.write(bytes);
  }
}
