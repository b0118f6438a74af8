package org.sufsel.cli.duplicates;

/**
 * A span of offsets in a document, and the first place that has its first window.
 *
 * @param sourceDocument -1 if the search was not asked for sources
 * @param streamedName the name of whichever of the two documents was streamed, and is gone by now,
 *     or empty if neither was
 */
record Finding(
    long document,
    long start,
    long end,
    long sourceDocument,
    long sourceOffset,
    String streamedName) {
  long length() {
    return end - start;
  }

  /** Whether this is the first copy, which only {@code --keep none} chooses. */
  boolean isOwnSource() {
    return streamedName.isEmpty() && document == sourceDocument && start == sourceOffset;
  }
}
