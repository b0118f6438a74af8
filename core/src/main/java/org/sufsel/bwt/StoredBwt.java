package org.sufsel.bwt;

import org.sufsel.text.Symbols;

/**
 * Any stored BWT, seen in the textbook form: each document ends in a terminator, and the rows of
 * the terminators come first. For "banana" that is {@code annb$aa}.
 *
 * @param primary the row of position 0, or {@link #UNKNOWN}
 * @param terminator the stored value of a collection's terminators
 */
public record StoredBwt(Symbols stored, Form form, long primary, long terminator) {
  public static final long UNKNOWN = -1;

  /** How the column is stored. */
  public enum Form {
    /** No terminator has a row, and the text's last symbol precedes position 0: {@code nnbaaa}. */
    PLAIN,
    /** The textbook form, less its terminator: {@code annbaa}. */
    LIBSAIS,
    /** The textbook form, with any value in the terminator's place. */
    SENTINEL,
    /** The textbook form, with one value for all terminators. */
    COLLECTION
  }

  long rows() {
    return stored.length() + (form == Form.PLAIN || form == Form.LIBSAIS ? 1 : 0);
  }

  /** The symbol before a row's suffix, or -1 for a terminator. */
  long symbol(long row) {
    if (form == Form.COLLECTION) {
      long value = stored.stored(row);
      return value == terminator ? -1 : value;
    }
    if (row == primary) {
      return -1;
    }
    return stored.stored(
        switch (form) {
          case PLAIN -> (row == 0 ? primary : row) - 1;
          case LIBSAIS -> row < primary ? row : row - 1;
          case SENTINEL, COLLECTION -> row;
        });
  }
}
