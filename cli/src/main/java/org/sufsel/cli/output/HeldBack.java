package org.sufsel.cli.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.sufsel.cli.process.ScratchFiles;

/** Makes a stream revisable, by keeping its bytes in a temporary file until they are complete. */
final class HeldBack implements Destination.Revisable {
  private final Destination stream;
  private final ScratchFiles scratch;
  private final FileChannel held;

  HeldBack(Destination stream, ScratchFiles scratch) {
    this.stream = stream;
    this.scratch = scratch;
    this.held = scratch.open();
  }

  @Override
  public void write(byte[] bytes, int length) {
    scratch.write(held, ByteBuffer.wrap(bytes, 0, length));
  }

  @Override
  public void overwriteStart(byte[] bytes) throws IOException {
    held.position(0);
    write(bytes, bytes.length);
    held.position(held.size());
  }

  @Override
  public void commit() throws IOException {
    held.position(0);
    ByteBuffer chunk = ByteBuffer.allocate(Output.BUFFER_BYTES);
    while (held.read(chunk.clear()) >= 0) {
      stream.write(chunk.array(), chunk.position());
    }
    stream.commit();
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      held.close();
    }
  }
}
