package org.sufsel.formats.arrays;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Carries a failed write out through the sort that delivered the rows. */
final class WriteFailure extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  WriteFailure(IOException cause) {
    super(cause);
  }
}
