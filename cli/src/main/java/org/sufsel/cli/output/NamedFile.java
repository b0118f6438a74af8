package org.sufsel.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.sufsel.formats.io.AtomicFile;

/** The destination that a path names: a file, a device or a pipe. */
sealed class NamedFile implements Destination {
  final AtomicFile file;

  private NamedFile(Path path) throws IOException {
    file = new AtomicFile(path);
  }

  static NamedFile open(Path path) throws IOException {
    return AtomicFile.isDevice(path) ? new NamedFile(path) : new Stored(path);
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    file.write(ByteBuffer.wrap(bytes, 0, length));
  }

  @Override
  public void commit() throws IOException {
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A regular file, which will be kept. */
  static final class Stored extends NamedFile implements Destination.Revisable {
    private Stored(Path path) throws IOException {
      super(path);
    }

    @Override
    public void overwriteStart(byte[] bytes) throws IOException {
      file.overwriteStart(ByteBuffer.wrap(bytes));
    }
  }
}
