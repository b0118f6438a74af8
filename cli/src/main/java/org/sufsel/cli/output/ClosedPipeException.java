package org.sufsel.cli.output;

import java.io.IOException;

/** The output's reader has gone, as {@code head} does when it has seen enough. It is no error. */
public final class ClosedPipeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause);
  }
}
