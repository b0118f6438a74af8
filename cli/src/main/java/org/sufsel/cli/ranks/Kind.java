package org.sufsel.cli.ranks;

import java.util.Collection;
import java.util.function.Function;
import org.sufsel.Positions;
import org.sufsel.Ranks;

/** Ranks or positions: two types of the library that are written alike. */
record Kind<T>(
    String noun,
    Function<long[], T> of,
    Function<String, T> parse,
    Function<Collection<T>, T> union,
    Counter<T> counter) {

  static final Kind<Ranks> RANKS =
      new Kind<>("rank", Ranks::of, Ranks::parse, Ranks::union, Ranks::count);
  static final Kind<Positions> POSITIONS =
      new Kind<>("position", Positions::of, Positions::parse, Positions::union, Positions::count);

  /** Counts the members among so many rows, and refuses a single one outside them. */
  @FunctionalInterface
  interface Counter<T> {
    long count(T set, long rows);
  }
}
