package org.sufsel.formats.edit;

import org.sufsel.formats.io.BadInput;

/** The edits of one file: one for each document that its decoder gave, in that order. */
public interface Edits {
  /** The number of documents. */
  long size();

  /**
   * Returns the edit of a document, counted from 0 in the file. Any order will do.
   *
   * @throws BadInput if the file had no such document
   */
  Edit get(long document) throws BadInput;

  /** Checks that a rewriter met as many documents as the decoder did. */
  default void checkSize(long documents) throws BadInput {
    if (documents != size()) {
      throw changed();
    }
  }

  /** The fault of a file that a second reading finds different. */
  static BadInput changed() {
    return new BadInput("it changed after it was read", "run again once it is complete");
  }
}
