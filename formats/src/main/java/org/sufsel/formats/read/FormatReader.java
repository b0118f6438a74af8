package org.sufsel.formats.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;

/**
 * Recognises and opens one input format. The public {@code Format} enum lists the readers. They are
 * stateless and all loaded at start-up, so a reader leaves any large library to its {@link
 * Decoder}.
 */
public interface FormatReader {
  /** Reads the header, if the format has one, and returns a decoder for the rest. */
  Decoder open(OpenSource input) throws IOException;

  /**
   * Prepares to write a cleaned copy of an input, none of which has been read. This is also called
   * before any work, only to see whether it refuses, so it should read no more than a header.
   *
   * @param annotate whether to note the cuts beside the text, and not to make them
   * @throws BadInput if the format cannot be written so
   */
  default Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    throw new BadInput(
        "a cleaned copy cannot be written of " + open(input).description,
        "print the spans instead, or clean the files that it was made from");
  }

  /** Whether the input starts with this format's magic number. Consumes nothing. */
  default boolean hasMagic(ByteInput input) throws IOException {
    return false;
  }

  /** The file name extensions of this format, in lower case. */
  default List<String> extensions() {
    return List.of();
  }

  /** Whether an input that has no name to go by looks like this format. */
  default boolean looksLike(Head head) {
    return false;
  }

  /**
   * Whether a file is of this format, although its extension is not one of {@link #extensions}
   * because other files have it too.
   */
  default boolean claims(OpenSource input, Head head) {
    return false;
  }

  /** The warning for an input that resembles this format but is read as plain text, if it does. */
  default @Nullable Message doubt(Head head) {
    return null;
  }

  /** Whether a compressed input is decompressed first. */
  default boolean decompresses() {
    return true;
  }

  /**
   * For a format that has an index file: the pair of files that {@code path} names, or else null.
   *
   * @param chosen whether the user chose this format
   */
  default Source.@Nullable Pair findPair(Path path, boolean chosen) throws IOException {
    return null;
  }
}
