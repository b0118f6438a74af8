package org.sufsel.cli.duplicates;

/** Takes the findings of a search, in order. */
interface Listener extends AutoCloseable {
  void add(Finding span);

  /** Follows the last finding. */
  default void finish() {}

  @Override
  default void close() {}
}
