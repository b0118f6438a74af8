package org.sufsel.cli.table;

/** What a table of rows can show. */
enum Column {
  RANK,
  POSITION,
  LCP,
  SHARED,
  BWT,
  CONTEXT;

  /** Whether its cells are strings of any length, which an array of numbers cannot hold. */
  boolean isText() {
    return this == CONTEXT;
  }
}
