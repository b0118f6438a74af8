package org.sufsel.cli.input;

import org.sufsel.Text;

/** An open text, and whatever must be held for it to stay readable. */
interface Source extends AutoCloseable {
  Text text();

  /** Lets go of the text. Fails if what was read from it cannot be trusted. */
  @Override
  void close();
}
