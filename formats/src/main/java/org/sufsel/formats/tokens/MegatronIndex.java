package org.sufsel.formats.tokens;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.sufsel.formats.io.LittleEndian.INT;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Interrupts;
import org.sufsel.formats.io.LittleEndian;

/**
 * Megatron's {@code .idx}, which cuts the bare tokens of a {@code .bin} into sequences, and groups
 * those into documents.
 *
 * <pre>
 * magic[9]  u64 version  u8 type  u64 S  u64 D
 * i32 lengths[S], in tokens   i64 offsets[S], in bytes   i64 bounds[D], in sequences
 * </pre>
 *
 * <p>fairseq writes neither D nor the bounds, and GPT-NeoX's merge only the first bound. Then each
 * sequence is a document.
 */
final class MegatronIndex {
  private static final byte[] MAGIC = {'M', 'M', 'I', 'D', 'I', 'D', 'X', 0, 0};
  private static final int VERSION_AT = 9;
  private static final int TYPE_AT = 17;
  private static final int SEQUENCES_AT = 18;
  private static final int BOUNDS_AT = 26;
  private static final int HEADER_BYTES = 34;

  private final MemorySegment header;
  private final MemorySegment lengths;
  private final MemorySegment bounds;
  private final MemorySegment modes;
  private final TokenArray array;

  /** Checks the whole of an index that {@linkplain #isIndex has the magic number}. */
  MegatronIndex(MemorySegment index) throws BadInput {
    long size = index.byteSize();
    if (size < BOUNDS_AT) {
      throw damaged("is cut short after " + size + " bytes");
    }
    if (index.get(LONG, VERSION_AT) != 1) {
      throw damaged("has an unknown version");
    }
    long sequences = index.get(LONG, SEQUENCES_AT);
    boolean fairseq = size == BOUNDS_AT + 12 * sequences;
    int header = fairseq ? BOUNDS_AT : HEADER_BYTES;
    long boundCount = fairseq || size < header ? 0 : index.get(LONG, BOUNDS_AT);
    if (Math.min(sequences, boundCount) < 0
        || Math.max(sequences, boundCount) > size
        || header + 12 * sequences + 8 * boundCount > size) {
      throw damaged("is cut short after " + size + " bytes");
    }
    lengths = index.asSlice(header, 4 * sequences);
    MemorySegment offsets = index.asSlice(header + 4 * sequences, 8 * sequences);
    bounds = index.asSlice(header + 12 * sequences, 8 * boundCount);
    modes = index.asSlice(header + 12 * sequences + 8 * boundCount);
    this.header = index.asSlice(0, header);
    int type = index.get(JAVA_BYTE, TYPE_AT);
    int bytes = tokenBytes(type);
    boolean signed = type >= 2 && type <= 5;
    array = new TokenArray(bytes, signed, false, countTokens(offsets, bytes));
    checkBounds(sequences);
  }

  /** Whether a path is a regular file that starts as an index does. */
  static boolean isIndex(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Arrays.equals(stream.readNBytes(MAGIC.length), MAGIC);
    }
  }

  TokenArray array() {
    return array;
  }

  /** Reads all the documents of the {@code .bin}. */
  void readDocuments(TokenParser tokens) throws IOException {
    long sequence = 0;
    for (long document = 0; document < documents(); document++) {
      long length = 0;
      for (long end = firstSequence(document + 1); sequence < end; sequence++) {
        length += length(sequence);
      }
      tokens.readDocument(length);
    }
    tokens.finish();
  }

  long sequences() {
    return lengths.byteSize() / Integer.BYTES;
  }

  long documents() {
    return hasBounds() ? bounds.byteSize() / Long.BYTES - 1 : sequences();
  }

  /** The sequences before a document, which may be the one after the last. */
  long firstSequence(long document) {
    return hasBounds() ? bounds.getAtIndex(LONG, document) : document;
  }

  int length(long sequence) {
    return lengths.getAtIndex(INT, sequence);
  }

  MemorySegment bounds() {
    return bounds;
  }

  /** What follows the bounds: in multimodal data, a byte for each sequence. */
  MemorySegment modes() {
    return modes;
  }

  /** This index's header, with other counts. */
  byte[] header(long sequenceCount, long boundCount) {
    byte[] bytes = header.toArray(JAVA_BYTE);
    LittleEndian.put(bytes, SEQUENCES_AT, Long.BYTES, sequenceCount);
    if (bytes.length > BOUNDS_AT) {
      LittleEndian.put(bytes, BOUNDS_AT, Long.BYTES, boundCount);
    }
    return bytes;
  }

  boolean hasBounds() {
    return bounds.byteSize() > Long.BYTES;
  }

  /** The codes are u8, i8, i16, i32, i64, two floats, u16, and in fairseq u32 and u64. */
  private static int tokenBytes(int type) throws BadInput {
    return switch (type) {
      case 1, 2 -> 1;
      case 3, 8 -> 2;
      case 4, 9 -> 4;
      case 5, 10 -> 8;
      default -> throw damaged("gives the type " + type + ", which is no integer");
    };
  }

  private long countTokens(MemorySegment offsets, int bytes) throws BadInput {
    long count = 0;
    for (long i = 0; i < offsets.byteSize() / Long.BYTES; i++) {
      Interrupts.checkAt(i);
      int length = lengths.getAtIndex(INT, i);
      if (length < 0 || offsets.getAtIndex(LONG, i) != count * bytes) {
        throw damaged("does not put sequence " + i + " straight after the one before");
      }
      count += length;
    }
    return count;
  }

  private void checkBounds(long sequences) throws BadInput {
    long previous = 0;
    boolean ascending = true;
    for (long i = 0; i < bounds.byteSize() / Long.BYTES; i++) {
      long bound = bounds.getAtIndex(LONG, i);
      ascending &= i == 0 ? bound == 0 : bound >= previous;
      previous = bound;
    }
    if (!ascending || (hasBounds() && previous != sequences)) {
      throw damaged("has documents that do not cover its sequences in order");
    }
  }

  private static BadInput damaged(String how) {
    return new BadInput("its Megatron .idx " + how, "copy or write both files again");
  }
}
