package org.sufsel.sais.store;

import java.io.IOException;
import java.io.UncheckedIOException;

/** What the builder read contradicts what it read or wrote before, so it gives no result. */
public final class Inconsistency extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  private static final String MESSAGE =
      "the input changed or a scratch file was damaged during the sort:"
          + " run it again once nothing else writes to them";

  public Inconsistency() {
    super(MESSAGE, new IOException(MESSAGE));
  }

  /** Reports the {@code symptom}, such as an index that was out of range. */
  public Inconsistency(Throwable symptom) {
    super(MESSAGE, new IOException(MESSAGE, symptom));
  }
}
