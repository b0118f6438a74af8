package org.sufsel.cli.input;

import java.nio.file.Files;
import java.nio.file.Path;
import org.sufsel.cli.process.CommandException;
import org.sufsel.formats.PrimaryFile;

/** Recognises an array that Spark wrote, which is a folder where one file is expected. */
public final class SparkParts {
  private SparkParts() {}

  /** Says how to make one file of {@code array}, if it is a folder of parts. */
  public static void refuse(Path array) {
    if (Files.exists(array.resolve("part-00000"))) {
      Path primary = PrimaryFile.nameFor(array);
      throw new CommandException(
          "%s is a folder of Spark's parts: join them with 'cat %s/part-* > FILE'%s"
              .formatted(
                  array,
                  array,
                  Files.exists(primary) ? ", and copy " + primary + " to FILE.primary" : ""));
    }
  }
}
