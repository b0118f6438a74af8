package org.sufsel.formats.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.BulkStream;
import org.sufsel.formats.io.ByteInput;

/** A decoder whose failures say which stream broke, and after how many bytes. */
final class Decompressed extends BulkStream {
  /** The memory that reading needs besides the decoder's window: its tables and our buffers. */
  static final long OVERHEAD = 2 << 20;

  private final Compression compression;
  private final ByteInput input;
  private final InputStream decoder;

  private Decompressed(Compression compression, ByteInput input, InputStream decoder) {
    this.compression = compression;
    this.input = input;
    this.decoder = decoder;
  }

  static InputStream open(
      Compression compression, ByteInput input, long memory, Consumer<Message> warn)
      throws BadInput {
    try {
      return new Decompressed(compression, input, compression.decoder(input, memory, warn));
    } catch (IOException e) {
      throw explain(e, compression, input);
    }
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws BadInput {
    try {
      return decoder.read(target, offset, length);
    } catch (IOException e) {
      throw explain(e, compression, input);
    }
  }

  @Override
  public void close() throws IOException {
    try (input) {
      decoder.close();
    }
  }

  private static BadInput explain(IOException failure, Compression compression, ByteInput input) {
    return switch (failure) {
      case BadInput explained -> explained;
      case EOFException _ -> compression.cutShort(input.offset() + input.remaining());
      default ->
          new BadInput(
              "the %s stream is damaged or cut short in its first %d bytes (%s)"
                  .formatted(compression, input.offset(), failure.getMessage()),
              "copy or download the file again, or use %s if it is not compressed%s",
              Setting.FORMAT.to("raw"),
              // A frame need not say that it has a dictionary, and then it only fails to decode.
              compression == Compression.ZSTD ? ", or 'zstd -d -D' if it needs a dictionary" : "");
    };
  }
}
