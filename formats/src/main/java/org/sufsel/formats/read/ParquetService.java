package org.sufsel.formats.read;

import java.io.IOException;
import org.sufsel.formats.edit.Rewriter;

/** What the artifact {@code sufsel-parquet} provides: the methods of a {@link FormatReader}. */
public interface ParquetService {
  Decoder open(OpenSource input) throws IOException;

  Rewriter rewriter(OpenSource input, boolean annotate) throws IOException;
}
