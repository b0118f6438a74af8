package org.sufsel.formats.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.io.ByteInput;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/**
 * A source that is open for reading, after decompression. A {@link FormatReader} reads it as a
 * stream from {@link #bytes}, or at random from {@link #mapRest}.
 */
public record OpenSource(
    Source source,
    Compression compression,
    ByteInput bytes,
    ReaderOptions options,
    Workspace workspace,
    Arena arena,
    Remarks remarks)
    implements Closeable {
  /** Takes ownership of {@code stream}, and closes it on failure. */
  static OpenSource of(
      Source source,
      InputStream stream,
      ReaderOptions options,
      Workspace workspace,
      Arena arena,
      Remarks remarks)
      throws IOException {
    ByteInput bytes = new ByteInput(stream);
    try {
      boolean verbatim =
          source.index() != null || (source.reader() != null && !source.reader().decompresses());
      Compression compression =
          verbatim ? Compression.NONE : Compression.of(bytes, source.namedCompression());
      ByteInput decompressed =
          compression.open(bytes, options.settings.memory(), doubt -> remarks.warn(source, doubt));
      return new OpenSource(source, compression, decompressed, options, workspace, arena, remarks);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** Tells the user of a doubt about this source, in words that follow its name. */
  public void warn(Message message) {
    remarks.warn(source, message);
  }

  /** Maps the unread bytes. A pipe or a compressed file is first copied to a scratch file. */
  public MemorySegment mapRest() throws IOException {
    if (source.isMappable() && compression == Compression.NONE) {
      return Mapping.of(source.path(), arena).asSlice(bytes.offset());
    }
    try (Spool copy = new Spool(workspace)) {
      copy.writeRest(bytes);
      return copy.finish(arena);
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
