package org.sufsel.formats.edit;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.io.BadInput;

/**
 * Writes one open input again in its own format, with each document's edit applied and all else as
 * it was. The caller chooses the edits, names the output, compresses it and commits it.
 */
@FunctionalInterface
public interface Rewriter {
  /** The field or column that an annotating rewriter adds, or replaces if the input has it. */
  String ANNOTATION = "duplicate_spans";

  /**
   * Writes the file, and closes neither stream.
   *
   * @param index takes the index of a format that has one, and is otherwise null
   */
  void write(Edits edits, OutputStream output, @Nullable OutputStream index) throws IOException;

  /** The refusal of a format that has no place for an annotation. */
  static BadInput cannotAnnotate(String format) {
    return new BadInput(
        format + " has no field for the spans",
        "remove them instead, or print them, or annotate JSON Lines or Parquet");
  }
}
