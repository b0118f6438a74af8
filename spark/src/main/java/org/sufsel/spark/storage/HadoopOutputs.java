package org.sufsel.spark.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;

/**
 * The outputs of a job. Each is drafted in a hidden folder beside its name, and gets that name only
 * when all are complete. Closing discards the drafts, unless naming them has failed.
 *
 * <p>A committer for an object store exists to avoid renaming. So where one is configured, a folder
 * that replaces nothing is its own draft, and is removed unless all outputs are complete.
 */
public final class HadoopOutputs implements Closeable {
  /** What an earlier output holds, with the checksums that Hadoop's tools may have added. */
  private static final String OUR_FILES = "\\.?(part-[0-9]{5}|_SUCCESS)(\\.crc)?";

  private final Storage storage;
  private final List<Path> inputs;
  private final List<Target> targets = new ArrayList<>();
  private final List<Path> inPlace = new ArrayList<>();
  private boolean keepsDrafts;

  private record Move(Path from, Path to) {}

  private record Target(Path name, Staging staging) {
    Path draft() {
      return staging.resolve("draft");
    }
  }

  /** Outputs that must keep clear of these inputs. */
  public HadoopOutputs(Storage storage, List<Path> inputs) {
    this.storage = storage;
    this.inputs = inputs;
  }

  /**
   * Adds an output that is a folder of parts, and returns its draft. It may replace only such a
   * folder.
   */
  public Path addFolder(Path name) throws IOException {
    checkClear(name);
    FileSystem system = storage.fileSystem(name);
    if (system.exists(name) && !holdsOnlyParts(system, name)) {
      throw new IOException(
          name + " exists, and is not a folder of parts: remove it, or choose another name");
    }
    return draftFolder(name);
  }

  /** Adds an output that is a folder of any files, and returns its draft. It replaces no file. */
  public Path addNewFolder(Path name) throws IOException {
    checkClear(name);
    FileSystem system = storage.fileSystem(name);
    if (system.exists(name)
        && (system.getFileStatus(name).isFile() || system.listStatus(name).length > 0)) {
      throw new IOException(
          name + " exists, and is no empty folder: remove it, or choose another name");
    }
    return draftFolder(name);
  }

  /**
   * Adds a small output file, and returns its draft. If none is written, the old file is removed.
   */
  public Path addFile(Path name) throws IOException {
    checkClear(name);
    FileSystem system = storage.fileSystem(name);
    if (system.exists(name) && !system.getFileStatus(name).isFile()) {
      throw new IOException(name + " is a folder: remove it, or choose another name");
    }
    return add(name);
  }

  /** Writes the draft of a small file. */
  public void write(Path draft, byte[] bytes) throws IOException {
    try (OutputStream out = storage.fileSystem(draft).create(draft)) {
      out.write(bytes);
    }
  }

  /** The folder of the first output. */
  public Optional<Path> firstParent() {
    return targets.stream().findFirst().map(target -> target.name.getParent());
  }

  /**
   * Gives the drafts their names. Earlier outputs are moved aside, and are discarded only once all
   * have succeeded. After a failure the moves are undone, and the drafts are kept.
   */
  public void publish() throws IOException {
    // From here on, not even the end of the JVM may remove the hidden folders.
    keepsDrafts = true;
    targets.forEach(target -> target.staging.outliveJvm());
    List<Target> drafted = targets.stream().filter(t -> !inPlace.contains(t.name)).toList();
    List<Move> done = new ArrayList<>();
    try {
      for (Target target : drafted) {
        moveIfThere(new Move(target.name, target.staging.resolve("old")), done);
      }
      for (Target target : drafted.reversed()) {
        moveIfThere(new Move(target.draft(), target.name), done);
      }
    } catch (IOException e) {
      String old = undo(done) ? "are as they were" : "are in place, or beside those as 'old'";
      List<Path> drafts = drafted.stream().map(Target::draft).toList();
      throw new IOException(
          "%s; the new outputs are kept in %s, and any earlier ones %s"
              .formatted(e.getMessage(), drafts, old),
          e);
    }
    keepsDrafts = false;
    inPlace.clear();
  }

  @Override
  public void close() throws IOException {
    if (!keepsDrafts) {
      IOUtils.closeStreams(targets.stream().map(Target::staging).toArray(Closeable[]::new));
      for (Path folder : inPlace) {
        storage.fileSystem(folder).delete(folder, true);
      }
    }
  }

  private void moveIfThere(Move move, List<Move> done) throws IOException {
    if (storage.fileSystem(move.from).exists(move.from)) {
      storage.rename(move.from, move.to);
      done.add(move);
    }
  }

  /** Stops at a name that is still taken, as Hadoop would move the old output into that folder. */
  private boolean undo(List<Move> done) {
    try {
      for (Move move : done.reversed()) {
        if (storage.fileSystem(move.from).exists(move.from)) {
          return false;
        }
        storage.rename(move.to, move.from);
      }
      return true;
    } catch (IOException _) {
      return false;
    }
  }

  private Path draftFolder(Path name) throws IOException {
    Path draft = add(name);
    if (storage.fileSystem(name).exists(name) || PartFolders.commitsByRenaming(storage, name)) {
      return draft;
    }
    inPlace.add(name);
    return name;
  }

  private Path add(Path name) throws IOException {
    targets.add(new Target(name, new Staging(storage, name.getParent())));
    return targets.getLast().draft();
  }

  private void checkClear(Path name) throws IOException {
    for (Path input : inputs) {
      if (holds(name, input)) {
        throw new IOException(
            "the output " + name + " would replace an input: choose another name");
      } else if (holds(input, name)) {
        throw new IOException(
            "the output " + name + " would lie within an input: choose another name");
      }
    }
    for (Target other : targets) {
      if (holds(name, other.name) || holds(other.name, name)) {
        throw new IOException("two outputs would share " + name + ": give each its own name");
      }
    }
  }

  /** Whether {@code inner} is {@code outer} or lies within it, by whatever links. */
  private static boolean holds(Path outer, Path inner) throws IOException {
    return real(inner).startsWith(real(outer));
  }

  private static String real(Path path) throws IOException {
    if (!Storage.isMounted(path)) {
      return path.toString().replaceFirst("/?$", "/");
    }
    java.nio.file.Path local = Storage.mounted(path);
    return Files.exists(local)
        ? local.toRealPath().toString().replaceFirst("/?$", "/")
        : real(path.getParent()) + path.getName() + "/";
  }

  private static boolean holdsOnlyParts(FileSystem system, Path folder) throws IOException {
    boolean onlyParts = system.getFileStatus(folder).isDirectory();
    for (FileStatus entry : system.listStatus(folder)) {
      onlyParts &= entry.isFile() && entry.getPath().getName().matches(OUR_FILES);
    }
    return onlyParts;
  }
}
