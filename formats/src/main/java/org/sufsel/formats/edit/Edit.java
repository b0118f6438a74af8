package org.sufsel.formats.edit;

import java.io.ByteArrayOutputStream;
import org.sufsel.formats.io.BadInput;

/**
 * What becomes of one document. Offsets count the bytes that its decoder gave: UTF-8 for text, and
 * little-endian symbols for tokens.
 */
public interface Edit {
  /** The bytes that the document had. */
  long length();

  /** The bytes in all cuts, which is 0 for a document that stays as it is. */
  long cutBytes();

  /** Whether the document is left out. None is when annotating. */
  boolean isDropped();

  /** Starts a pass over the ranges to remove or note. None is empty, or splits a character. */
  Ranges cuts();

  /** Checks that a rewriter found as many bytes in the document as the decoder did. */
  default void checkLength(long bytes) throws BadInput {
    if (bytes != length()) {
      throw Edits.changed();
    }
  }

  /** Returns the document's text less the cuts, which is the same array if there are none. */
  default byte[] remove(byte[] text) throws BadInput {
    checkLength(text.length);
    if (cutBytes() == 0) {
      return text;
    }
    ByteArrayOutputStream left = new ByteArrayOutputStream(text.length - (int) cutBytes());
    int from = 0;
    for (Ranges cuts = cuts(); cuts.next(); from = (int) cuts.end()) {
      left.write(text, from, (int) cuts.start() - from);
    }
    left.write(text, from, text.length - from);
    return left.toByteArray();
  }
}
