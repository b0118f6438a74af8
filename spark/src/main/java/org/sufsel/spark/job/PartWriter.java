package org.sufsel.spark.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.sufsel.Rows;
import org.sufsel.formats.Corpus;
import org.sufsel.rows.RowQuery;

/** Turns the rows of one part into that part's file of each output. */
public interface PartWriter {
  /** What the driver sends to every task. */
  @FunctionalInterface
  interface Factory extends Serializable {
    /** Starts a part. Only the {@code first} has any headers. */
    PartWriter open(
        Corpus corpus, RowQuery query, boolean first, List<? extends OutputStream> files)
        throws IOException;
  }

  void write(Rows rows) throws IOException;

  /** Writes whatever was held back. */
  default void finish() throws IOException {}
}
