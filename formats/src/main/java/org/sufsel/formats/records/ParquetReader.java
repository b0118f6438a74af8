package org.sufsel.formats.records;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.sufsel.formats.edit.Rewriter;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.read.Decoder;
import org.sufsel.formats.read.FormatReader;
import org.sufsel.formats.read.OpenSource;
import org.sufsel.formats.read.ParquetService;

/** Recognises Parquet, and leaves the rest to a module that is looked for only then. */
public final class ParquetReader implements FormatReader {
  /**
   * PAR1 also names a gene and a region of chromosome X, and so may start a text. In Parquet a
   * Thrift structure follows, and each that can come first begins with an integer in field 1.
   */
  private static final byte[] MAGIC = {'P', 'A', 'R', '1', 0x15};

  private static final class Installed {
    static final Optional<ParquetService> SERVICE =
        ServiceLoader.load(ParquetService.class, ParquetService.class.getClassLoader()).findFirst();
  }

  @Override
  public boolean hasMagic(ByteInput input) throws IOException {
    return input.startsWith(MAGIC);
  }

  @Override
  public List<String> extensions() {
    return List.of("parquet");
  }

  @Override
  public Decoder open(OpenSource input) throws IOException {
    return service().open(input);
  }

  @Override
  public Rewriter rewriter(OpenSource input, boolean annotate) throws IOException {
    return service().rewriter(input, annotate);
  }

  private static ParquetService service() throws BadInput {
    return Installed.SERVICE.orElseThrow(
        () ->
            new BadInput(
                "it is Parquet, whose reader is not installed",
                "add org.sufsel:sufsel-parquet to the class path or the module path"));
  }
}
