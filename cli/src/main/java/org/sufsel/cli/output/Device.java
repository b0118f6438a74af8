package org.sufsel.cli.output;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A device, a named pipe or an open descriptor, which must be written to and not replaced. */
record Device(OutputStream stream) implements Destination {
  static boolean isAt(Path path) {
    return path.startsWith("/dev/fd")
        || path.startsWith("/proc")
        || path.equals(Path.of("/dev/stderr"))
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  static Device open(Path path) throws IOException {
    return new Device(Files.newOutputStream(path, APPEND));
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    stream.write(bytes, 0, length);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
