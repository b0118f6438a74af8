package org.sufsel.formats.edit;

/** One pass over ascending, disjoint, half-open ranges. It starts before the first. */
public interface Ranges {
  /** Moves to the next range, and returns whether there is one. */
  boolean next();

  long start();

  long end();
}
