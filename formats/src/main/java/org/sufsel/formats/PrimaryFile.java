package org.sufsel.formats;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.sufsel.InverseBwt;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.formats.arrays.BwtMetadata;
import org.sufsel.formats.io.BadInput;

/**
 * What it takes to invert a stored BWT, which a build records in a small text file beside it. It is
 * immutable.
 *
 * {@snippet :
 * Path bwt = Path.of("chrX.bwt");
 * PrimaryFile primary = PrimaryFile.read(PrimaryFile.nameFor(bwt));
 * try (Text symbols = Text.map(bwt, primary.width())) {
 *   primary.inverse(symbols).writeTo(System.out);
 * }
 * }
 */
public final class PrimaryFile {
  private final BwtMetadata metadata;

  private PrimaryFile(BwtMetadata metadata) {
    this.metadata = metadata;
  }

  /** Returns the name of the file that belongs to a BWT: its own, plus {@code .primary}. */
  public static Path nameFor(Path bwt) {
    return BwtMetadata.nameFor(bwt);
  }

  /** Reads such a file. One that holds only a number describes a plain BWT of bytes. */
  public static PrimaryFile read(Path file) throws InputException {
    try {
      return new PrimaryFile(BwtMetadata.read(file, Layout.implementations()));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /** Returns the primary index, as the {@link #layout} defines it. */
  public long index() {
    return metadata.index();
  }

  /** Returns {@link Layout#PLAIN} or {@link Layout#LIBSAIS}. */
  public Layout layout() {
    return Layout.of(metadata.layout());
  }

  /** Returns the size of a symbol. */
  public SymbolWidth width() {
    return metadata.width();
  }

  /** Returns whether the text had a sentinel. */
  public boolean hasSentinel() {
    return metadata.sentinel();
  }

  /** Returns the stored value of the sentinel, or else of a collection's terminators. */
  public OptionalLong terminator() {
    return metadata.terminator();
  }

  /**
   * Returns the inverse of the BWT that this describes.
   *
   * @throws IllegalArgumentException if the index is out of range
   */
  public InverseBwt inverse(Text bwt) {
    return metadata.layout().inverse(bwt, index(), hasSentinel(), terminator());
  }
}
