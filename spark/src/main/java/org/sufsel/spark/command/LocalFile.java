package org.sufsel.spark.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.InputException;
import org.sufsel.spark.job.Tasks;
import org.sufsel.spark.storage.HadoopInputs;
import org.sufsel.spark.storage.InputFile;
import org.sufsel.spark.storage.Storage;

/** An input file as a task reads it: in place on a mount, or else as a copy on the local disk. */
final class LocalFile implements Closeable {
  /** Reads the file at a local path. */
  @FunctionalInterface
  interface Reading<T> {
    T of(Path path) throws IOException;
  }

  /** As {@link Reading}, with no result. */
  @FunctionalInterface
  interface Use {
    void of(Path path) throws IOException;
  }

  private final Storage storage;
  private final InputFile input;
  private final HadoopInputs copies;
  private final Path path;

  LocalFile(Storage storage, InputFile input) throws IOException {
    this.storage = storage;
    this.input = input;
    this.copies = new HadoopInputs(storage, Tasks.settings().tempDirectory());
    try {
      input.file().checkUnchanged(storage);
      this.path = copies.fetch(input.file().path().toString());
    } catch (IOException | RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  /** A fault in the file becomes a message with the user's name for it, that Spark can carry. */
  <T> T read(Reading<T> reading) throws IOException {
    try {
      return reading.of(path);
    } catch (InputException | IllegalArgumentException e) {
      String message = String.valueOf(CommandException.explainedBy(e).getMessage());
      throw new CommandException(
          copies.restoreNames(message.replace(path.toString(), input.label())));
    }
  }

  void use(Use use) throws IOException {
    read(
        local -> {
          use.of(local);
          return local;
        });
  }

  /** A document that has no name of its own is called FILE:LINE, after the original file. */
  String restored(String name) {
    String local = path + ":";
    return name.startsWith(local) ? input.label() + name.substring(local.length() - 1) : name;
  }

  /** Fails if the original has changed meanwhile. */
  @Override
  public void close() throws IOException {
    copies.close();
    input.file().checkUnchanged(storage);
  }
}
