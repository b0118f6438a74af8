package org.sufsel;

import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.text.Symbols;

/**
 * Converts between the public types and what they wrap, for sufsel's own modules. This is not API:
 * it may change in any release, and the types that it returns are not exported.
 *
 * @hidden
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know @hidden.
public final class CoreInternals {
  private CoreInternals() {}

  /** Returns the symbols of a text. */
  public static Symbols symbols(Text text) {
    return text.symbols();
  }

  /** Returns the ranks that {@code ranks} means in an array of {@code rowCount} rows. */
  public static RankSet resolve(Ranks ranks, long rowCount) {
    return ranks.resolve(rowCount);
  }

  /**
   * Wraps rows of an array of {@code rowCount}, to be printed or encoded. They can make no tree.
   */
  public static Rows rows(RowBatch batch, long rowCount) {
    return new Rows(batch, rowCount, null);
  }
}
