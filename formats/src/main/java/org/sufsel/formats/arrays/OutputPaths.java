package org.sufsel.formats.arrays;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sufsel.formats.errors.OutputException;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.io.Escapes;
import org.sufsel.formats.io.Replacement;

/**
 * An output's final path, and the paths of its partial file and checkpoint. Those have fixed names,
 * so that a later run finds them.
 *
 * @param name what the user calls it
 * @param target that name with its links followed
 */
public record OutputPaths(Path name, Path target) {
  /**
   * Looks up a name, and creates nothing.
   *
   * @throws IOException unless a regular file can be put there
   */
  public static OutputPaths of(Path name) throws IOException {
    try {
      if (Files.exists(name) && !Files.isRegularFile(name)) {
        throw new FileSystemException(null, null, "it is not a regular file");
      }
      OutputPaths destination = new OutputPaths(name, Replacement.targetOf(name));
      if (!Files.isWritable(destination.folder())) {
        throw new AccessDeniedException(null);
      }
      return destination;
    } catch (IOException e) {
      throw failure(name, e, "name a file in a folder that is writable");
    }
  }

  public Path folder() {
    return target.resolveSibling(".");
  }

  public Path draft() {
    return target.resolveSibling(target.getFileName() + ".sufsel-part");
  }

  /** Every file that making this output may replace. */
  public List<Path> files() {
    return List.of(target, draft(), checkpoint());
  }

  /** Gives the draft its final name. */
  public void publish() throws IOException {
    try {
      Replacement.publish(draft(), target);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Explains a failure to write. */
  public IOException failure(IOException cause) {
    return resumableFailure(name, cause);
  }

  static IOException resumableFailure(Path name, IOException cause) {
    return failure(name, cause, "once that is fixed, the same command will resume");
  }

  /** Where a build by induction saves its stages, if this is its first output. */
  Path stages() {
    return target.resolveSibling(target.getFileName() + ".sufsel-stages");
  }

  Path checkpoint() {
    return target.resolveSibling(target.getFileName() + ".sufsel-checkpoint");
  }

  private static IOException failure(Path name, IOException cause, String fix) {
    String message = "cannot write %s: %s: %s".formatted(name, BadInput.reason(cause), fix);
    IOException failure = new OutputException("%s", Escapes.oneLine(message));
    failure.initCause(cause);
    return failure;
  }
}
