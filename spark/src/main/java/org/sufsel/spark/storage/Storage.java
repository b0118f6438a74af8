package org.sufsel.spark.storage;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.util.SerializableConfiguration;

/** Hadoop's file systems, as the driver has them set up. */
public final class Storage implements Serializable {
  private static final long serialVersionUID = 1;

  private final SerializableConfiguration configuration;

  public Storage(Configuration configuration) {
    this.configuration = new SerializableConfiguration(configuration);
  }

  /** Whether a path is on a mounted file system, which every machine must then have. */
  static boolean isMounted(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  /** A {@linkplain #isMounted mounted} path, as Java knows it. */
  static java.nio.file.Path mounted(Path path) {
    return java.nio.file.Path.of(path.toUri().getPath());
  }

  /**
   * A path below a folder. Hadoop would take what precedes a colon in {@code name} for a scheme.
   */
  static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  static boolean hasScheme(String name) {
    return name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*");
  }

  /**
   * The full path for a URI, or for a name on the default file system. On a mount, it is the file
   * that the operating system means by that name.
   */
  public Path resolve(String name) throws IOException {
    try {
      Path path = hasScheme(name) ? new Path(name) : new Path(null, null, name);
      Path full = fileSystem(path).makeQualified(path);
      return isMounted(full) ? followParents(name, full) : full;
    } catch (UnsupportedFileSystemException e) {
      throw new IOException(
          "cannot reach " + name + ": Spark has no connector for it: add one to Spark's jars", e);
    } catch (IllegalArgumentException e) {
      throw new IOException("'" + name + "' is no path that Hadoop can use: " + e.getMessage(), e);
    }
  }

  /** The file system of a path. On a mount, it keeps no checksum file beside each file. */
  public FileSystem fileSystem(Path path) throws IOException {
    FileSystem system = path.getFileSystem(configuration());
    return system instanceof LocalFileSystem local ? local.getRaw() : system;
  }

  /** Where a name that is no URI and starts with no slash is looked for. */
  public Path workingFolder() throws IOException {
    return FileSystem.get(configuration()).getWorkingDirectory();
  }

  public void rename(Path from, Path to) throws IOException {
    if (!fileSystem(from).rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to + ": check the permissions");
    }
  }

  Configuration configuration() {
    return configuration.value();
  }

  /**
   * Hadoop drops "link/.." from {@code full} as text, which is wrong if link is a symbolic link.
   * This resolves the name up to its last ".." as the operating system does.
   */
  private static Path followParents(String name, Path full) throws IOException {
    String local = hasScheme(name) ? name.replaceFirst("^[^:]*:(//[^/]*)?", "") : name;
    java.nio.file.Path typed = java.nio.file.Path.of(local).toAbsolutePath();
    java.nio.file.Path head = typed;
    while (head != null && !head.endsWith("..")) {
      head = head.getParent();
    }
    if (head == null) {
      return full;
    }
    if (!Files.isDirectory(head)) {
      throw new IOException("cannot reach " + name + ": no such folder: check the path");
    }
    String rest = typed.toString().substring(head.toString().length());
    return new Path("file", null, head.toRealPath() + rest);
  }
}
