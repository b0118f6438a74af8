package org.sufsel.spark.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.sufsel.Rows;
import org.sufsel.formats.Corpus;
import org.sufsel.rows.RowQuery;

/**
 * Writes the rows that one task has sorted, which are called a part. Each output is a folder with
 * one file for each part, and a writer fills that file in every folder.
 */
public interface PartWriter {
  /** What the driver sends to every task. */
  @FunctionalInterface
  interface Factory extends Serializable {
    /** Starts a part, with a stream for each output. Only the {@code first} part gets headers. */
    PartWriter open(
        Corpus corpus, RowQuery query, boolean first, List<? extends OutputStream> files)
        throws IOException;
  }

  void write(Rows rows) throws IOException;

  /** Writes whatever was held back. */
  default void finish() throws IOException {}
}
