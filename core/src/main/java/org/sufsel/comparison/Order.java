package org.sufsel.comparison;

/**
 * A total order on items that are identified by an int, such as the symbols at a text's positions.
 *
 * <p>This is all that the engine sees of a text, so the symbols need not be stored anywhere: a
 * block of symbols, or a symbol paired with a flag, serves as well.
 */
@FunctionalInterface
public interface Order {
  /** Negative, zero or positive as item {@code a} is below, equal to or above item {@code b}. */
  int compare(int a, int b);
}
