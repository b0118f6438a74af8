package org.sufsel.cli.process;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.sufsel.formats.io.AtomicFile;

/** Makes temporary files that no ending of the run can leave behind. */
public record ScratchFiles(Path directory) {
  /** The end of any message about a temporary file. */
  public static final String ADVICE = ": name a folder with enough room with --tmp";

  /** Opens an empty file, which loses its name at once. */
  public FileChannel open() {
    try {
      return FileChannel.open(
          directory.resolve(AtomicFile.draftName()),
          Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE),
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes all of {@code bytes} at the position of a file from {@link #open}. */
  public void write(FileChannel file, ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private CommandException failure(IOException cause) {
    return new CommandException(
        "cannot keep a temporary file in "
            + directory
            + ": "
            + CommandException.reason(cause)
            + ADVICE,
        cause);
  }
}
