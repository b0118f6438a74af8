package org.sufsel.spark.duplicates;

import java.util.Arrays;

/**
 * What a search found in one document. It is a view of an array, which any serializer can carry.
 *
 * @param fields the document's label and length, and then the start and the end of each span
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
public record DocumentSpans(long[] fields) {
  static final int HEADER = 2;

  public long label() {
    return fields[0];
  }

  /** The symbols in the document. */
  public long length() {
    return fields[1];
  }

  public int count() {
    return (fields.length - HEADER) / 2;
  }

  public long start(int span) {
    return fields[HEADER + 2 * span];
  }

  public long end(int span) {
    return fields[HEADER + 2 * span + 1];
  }

  /** The start and the end of each span in turn. */
  public long[] bounds() {
    return Arrays.copyOfRange(fields, HEADER, fields.length);
  }
}
