package org.sufsel;

import java.util.Optional;
import java.util.function.Consumer;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowBatch;
import org.sufsel.sais.SortCosts;
import org.sufsel.sais.store.Resumable;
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

  /** Returns what {@link #sortAll} would take, if it is the way to build these ranks. */
  public static Optional<SortCosts> sortAllCosts(Suffixes suffixes, boolean lcp, Ranks ranks) {
    return new AllRows(suffixes, lcp, false).costs(ranks);
  }

  /**
   * Delivers all rows by induced sorting that saves its stages. Returns false if it runs out of
   * disk, perhaps after some rows.
   */
  public static boolean sortAll(
      Suffixes suffixes,
      boolean lcp,
      boolean bwt,
      Resumable resumable,
      Consumer<RowBlock> consumer) {
    return new AllRows(suffixes, lcp, bwt).induce(resumable, consumer);
  }

  /** Returns a view of rows. Only if their ranks are consecutive does its first rank give them. */
  public static RowBlock block(Rows rows) {
    return rows.asBlock();
  }

  /** Returns the one of {@code ranks} that has {@code index} smaller ones, which must exist. */
  public static long rankAt(Ranks ranks, long rowCount, long index) {
    return ranks.resolve(rowCount).member(index);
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

  /** Explains that the JVM ran out of memory for {@code subject}, a noun phrase. */
  public static InsufficientMemoryException outOfHeap(String subject, OutOfMemoryError cause) {
    return InsufficientMemoryException.ofHeap(subject, cause);
  }
}
