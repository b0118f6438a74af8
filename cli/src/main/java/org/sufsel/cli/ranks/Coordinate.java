package org.sufsel.cli.ranks;

import java.util.Collection;
import java.util.function.Function;
import org.sufsel.Positions;
import org.sufsel.Ranks;

/**
 * The operations that {@link Ranks} and {@link Positions} share, so that one parser serves both.
 */
record Coordinate<T>(
    String noun,
    Function<long[], T> of,
    Function<String, T> parse,
    Function<Collection<T>, T> union,
    Counter<T> counter) {

  static final Coordinate<Ranks> RANKS =
      new Coordinate<>("rank", Ranks::of, Ranks::parse, Ranks::union, Ranks::count);
  static final Coordinate<Positions> POSITIONS =
      new Coordinate<>(
          "position", Positions::of, Positions::parse, Positions::union, Positions::count);

  /** Counts the members below {@code rows}, and throws if a single item is out of range. */
  @FunctionalInterface
  interface Counter<T> {
    long count(T set, long rows);
  }
}
