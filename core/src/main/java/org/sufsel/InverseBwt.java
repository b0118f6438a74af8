package org.sufsel;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Objects;
import org.sufsel.bwt.BwtInverter;
import org.sufsel.bwt.StoredBwt;
import org.sufsel.bwt.StoredBwt.Form;
import org.sufsel.job.Job;

/**
 * The text that a Burrows-Wheeler transform was made from.
 *
 * {@snippet :
 * InverseBwt.of(Text.of("nnbaaa".getBytes()), 3).writeTo(System.out); // banana
 * }
 *
 * <p>It is immutable. The ways in which a call can stop are those of {@link Suffixes}. Each factory
 * takes constant time, and throws {@link IllegalArgumentException} if the primary index is out of
 * range, or the BWT is itself a collection.
 */
public final class InverseBwt {
  private static final int WRITE_BYTES = 64 << 10;

  private final StoredBwt column;
  private final Settings settings;

  private InverseBwt(StoredBwt column, Settings settings) {
    this.column = column;
    this.settings = settings;
  }

  /** Takes the {@link Rows#bwt} symbols of a plain text, and the rank of position 0. */
  public static InverseBwt of(Text bwt, long primary) {
    checkPrimary(primary, 0, Math.max(0, bwt.length() - 1));
    return create(bwt, Form.PLAIN, Math.min(primary + 1, bwt.length()), 0);
  }

  /** Takes the BWT and primary index of libsais or libdivsufsort. */
  public static InverseBwt ofLibsais(Text bwt, long primary) {
    checkPrimary(primary, Math.min(1, bwt.length()), bwt.length());
    return create(bwt, Form.LIBSAIS, primary, 0);
  }

  /**
   * Takes the BWT of a text with a sentinel. Whatever stands at the primary index is the sentinel,
   * which is left out of the result.
   */
  public static InverseBwt ofSentinel(Text bwt, long primary) {
    if (bwt.length() == 0) {
      throw new IllegalArgumentException("it is empty, so it holds no sentinel");
    }
    checkPrimary(primary, 0, bwt.length() - 1);
    return create(bwt, Form.SENTINEL, primary, 0);
  }

  /**
   * Takes the BWT of a collection, with one value for all terminators. That value follows each
   * document in the result too. No primary index is needed.
   */
  public static InverseBwt ofCollection(Text bwt, long terminator) {
    return create(bwt, Form.COLLECTION, StoredBwt.UNKNOWN, terminator);
  }

  /**
   * As {@link #ofCollection(Text, long)}, and checks that position 0 has the rank {@code primary}.
   */
  public static InverseBwt ofCollection(Text bwt, long terminator, long primary) {
    checkPrimary(primary, 0, Math.max(0, bwt.length() - 1));
    return create(bwt, Form.COLLECTION, primary, terminator);
  }

  /** Works within these settings. */
  public InverseBwt withSettings(Settings settings) {
    return new InverseBwt(column, Objects.requireNonNull(settings));
  }

  /**
   * Writes the text as little-endian symbols, once all of it is known. This takes linear time. It
   * holds the text and 4 more bytes for each symbol, or 8 from 2^31 symbols on, in scratch files
   * where the cap has no room.
   *
   * @throws IllegalArgumentException if the symbols are no text's BWT with this primary index
   * @throws UncheckedIOException if {@code output} fails
   */
  public void writeTo(OutputStream output) {
    Objects.requireNonNull(output);
    settings.run(job -> copy(job, BwtInverter.run(job, column), output));
  }

  private static long copy(Job job, MemorySegment text, OutputStream output) {
    byte[] buffer = new byte[WRITE_BYTES];
    try {
      for (long from = 0; from < text.byteSize(); from += WRITE_BYTES) {
        job.checkpoint();
        int count = (int) Math.min(WRITE_BYTES, text.byteSize() - from);
        MemorySegment.copy(text, ValueLayout.JAVA_BYTE, from, buffer, 0, count);
        output.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return text.byteSize();
  }

  private static InverseBwt create(Text bwt, Form form, long primary, long terminator) {
    if (bwt.isCollection()) {
      throw new IllegalArgumentException("a BWT is one run of symbols, not a collection");
    }
    return new InverseBwt(
        new StoredBwt(bwt.symbols(), form, primary, terminator), Settings.defaults());
  }

  private static void checkPrimary(long primary, long first, long last) {
    if (primary < first || primary > last) {
      throw new IllegalArgumentException(
          "the primary index is %d, but must be from %d to %d".formatted(primary, first, last));
    }
  }
}
