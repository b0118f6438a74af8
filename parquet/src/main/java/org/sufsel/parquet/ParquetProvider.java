package org.sufsel.parquet;

import java.io.IOException;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.ParquetService;

/** The entry point of this module, for {@link java.util.ServiceLoader} alone. */
public final class ParquetProvider implements ParquetService {
  /** Called by the service loader. */
  public ParquetProvider() {}

  @Override
  public Decoder open(OpenSource input) throws IOException {
    return new ParquetDecoder(new ParquetInput(input));
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    ParquetInput file = new ParquetInput(input);
    return new ParquetRewriter(file, annotate ? new Annotation(file) : new Removal(file));
  }
}
