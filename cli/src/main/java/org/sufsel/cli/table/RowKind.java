package org.sufsel.cli.table;

/** Where a table's rows come from, which decides the columns that it can have. */
public enum RowKind {
  /** Rows of the suffix array. */
  RANKED,
  /** Suffixes that were sorted only among themselves. */
  UNRANKED,
  /** Rows of the suffix array that start with a pattern. */
  FOUND;

  boolean has(TableColumn column) {
    return switch (column) {
      case PATTERN, PATTERN_NAME -> this == FOUND;
      case RANK, LCP -> this != UNRANKED;
      default -> true;
    };
  }
}
