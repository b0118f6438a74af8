package org.sufsel.cli.table;

import org.sufsel.Rows;

/** Fills the cells that show symbols. There is one of these for each kind of symbol. */
interface SymbolCells {
  /** Writes the symbol before the suffix of the row at {@code index}. */
  void bwt(Rows rows, int index, TableWriter table);

  /** Writes the start of the suffix at {@code position}, up to its terminator at most. */
  void context(long position, TableWriter table);
}
