package org.sufsel.cli.table;

/** What a table of rows can show. */
enum TableColumn {
  PATTERN,
  PATTERN_NAME,
  RANK,
  POSITION,
  LCP,
  SHARED,
  BWT,
  FILE,
  DOC,
  NAME,
  OFFSET,
  CONTEXT,
  LENGTH;

  /** Whether it depends on the document that holds the row's position. */
  boolean isOfDocument() {
    return this == FILE || this == DOC || this == NAME || this == OFFSET;
  }

  /** Whether its cells are strings of any length, which an array of numbers cannot hold. */
  boolean isText() {
    return this == FILE || this == NAME || this == CONTEXT || this == PATTERN_NAME;
  }
}
