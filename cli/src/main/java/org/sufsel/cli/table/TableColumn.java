package org.sufsel.cli.table;

import java.util.List;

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
  STRAND,
  OFFSET,
  CONTEXT,
  LENGTH,
  /** Those of BED alone: where an occurrence lies on its record's forward strand, and a zero. */
  START,
  END,
  SCORE;

  static final List<TableColumn> OF_BED = List.of(NAME, START, END, PATTERN_NAME, SCORE, STRAND);

  /** Whether it depends on the document that holds the row's position. */
  boolean isOfDocument() {
    return this == FILE || this == DOC || this == NAME || this == OFFSET || this == STRAND;
  }

  /** Whether its cells are strings of any length, which an array of numbers cannot hold. */
  boolean isText() {
    return this == FILE
        || this == NAME
        || this == STRAND
        || this == CONTEXT
        || this == PATTERN_NAME;
  }
}
