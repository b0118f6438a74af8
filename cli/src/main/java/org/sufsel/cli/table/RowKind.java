package org.sufsel.cli.table;

/** Where a table's rows come from, which decides the columns that it can have. */
public enum RowKind {
  /** Rows of the suffix array. */
  RANKED,
  /** Suffixes that were sorted only among themselves. */
  UNRANKED,
  /** Rows of the suffix array that start with a pattern. */
  FOUND,
  /** The same for a pattern that was cut, whose length is shown. */
  FOUND_CUT;

  boolean has(TableColumn column) {
    return switch (column) {
      case PATTERN, PATTERN_NAME -> this == FOUND || this == FOUND_CUT;
      case LENGTH -> this == FOUND_CUT;
      case START, END, SCORE -> false;
      case RANK, LCP -> this != UNRANKED;
      default -> true;
    };
  }
}
