package org.sufsel.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.sufsel.formats.store.Contents;
import org.sufsel.formats.store.Origins;
import org.sufsel.formats.store.StringTable;
import org.sufsel.memory.Workspace;

/**
 * The files that the user named, as local paths for the driver's readers. Those on a mount are read
 * in place. Others are copied to a temporary folder, which closing removes.
 */
public final class HadoopInputs implements Closeable {
  private final Storage storage;
  private final java.nio.file.Path tempDirectory;
  private final List<Path> named = new ArrayList<>();

  /** Per temporary folder, the folder that its files came from. */
  private final Map<java.nio.file.Path, Path> copies = new LinkedHashMap<>();

  public HadoopInputs(Storage storage, java.nio.file.Path tempDirectory) {
    this.storage = storage;
    this.tempDirectory = tempDirectory;
  }

  /** A local path for a file or a folder, or for {@code -}. */
  public java.nio.file.Path fetch(String name) throws IOException {
    if (name.equals("-")) {
      return java.nio.file.Path.of(name);
    }
    Path source = note(name);
    if (Storage.isMounted(source)) {
      return Storage.hasScheme(name) ? Storage.mounted(source) : java.nio.file.Path.of(name);
    }
    FileSystem system = storage.fileSystem(source);
    if (source.isRoot() || !system.exists(source)) {
      throw new IOException("cannot read " + source + ": no such file: check the path");
    }
    java.nio.file.Path folder = Files.createTempDirectory(tempDirectory, "sufsel");
    copies.put(folder, source.getParent());
    Path local = new Path(folder.toUri());
    storage.fileSystem(local).deleteOnExit(local);
    copy(system, system.getFileStatus(source), folder);
    Path partner = megatronPartner(source);
    if (!partner.equals(source) && system.exists(partner)) {
      copy(system, system.getFileStatus(partner), folder);
    }
    return folder.resolve(source.getName());
  }

  /** Notes an input that the driver will not read. */
  public Path note(String name) throws IOException {
    named.add(storage.resolve(name));
    return named.getLast();
  }

  /** Everything that was fetched or noted, which no output may replace. */
  public List<Path> named() {
    return named;
  }

  /** Where every executor can read a local file, if it was fetched or lies in a folder that was. */
  Path origin(java.nio.file.Path file) throws IOException {
    for (Map.Entry<java.nio.file.Path, Path> copy : copies.entrySet()) {
      if (file.startsWith(copy.getKey())) {
        return Storage.child(copy.getValue(), copy.getKey().relativize(file).toString());
      }
    }
    return new Path(file.toRealPath().toUri());
  }

  /** Returns {@code line} with the path of each local copy replaced by that of its original. */
  public String restoreNames(String line) {
    for (Map.Entry<java.nio.file.Path, Path> copy : copies.entrySet()) {
      line = line.replace(copy.getKey() + "/", copy.getValue().toString().replaceFirst("/?$", "/"));
    }
    return line;
  }

  /** The same contents, with their files' names restored. */
  Contents restoreNames(Contents contents) {
    if (copies.isEmpty()) {
      return contents;
    }
    Origins origins = contents.origins();
    try (Workspace workspace = new Workspace(0, tempDirectory);
        StringTable.Builder files = new StringTable.Builder(workspace)) {
      for (long file = 0; file < origins.files().size(); file++) {
        files.add(MemorySegment.ofArray(restoreNames(origins.files().get(file)).getBytes(UTF_8)));
      }
      return new Contents(
          contents.symbols(),
          contents.width(),
          contents.alphabet(),
          contents.ends(),
          origins.withFiles(files.finish(Arena.ofAuto())),
          contents.dictionary());
    }
  }

  @Override
  public void close() {
    copies.keySet().forEach(folder -> FileUtil.fullyDelete(folder.toFile()));
  }

  /** Either file of a Megatron pair stands for both. */
  private static Path megatronPartner(Path file) {
    String name = file.getName();
    String other =
        name.endsWith(".bin")
            ? name.replaceFirst("bin$", "idx")
            : name.replaceFirst("\\.idx$", ".bin");
    return Storage.child(file.getParent(), other);
  }

  private static void copy(FileSystem system, FileStatus source, java.nio.file.Path folder)
      throws IOException {
    java.nio.file.Path target = folder.resolve(source.getPath().getName());
    if (source.isDirectory()) {
      Files.createDirectory(target);
      for (FileStatus child : system.listStatus(source.getPath())) {
        copy(system, child, target);
      }
    } else {
      try (InputStream in = system.open(source.getPath())) {
        Files.copy(in, target);
      }
    }
  }
}
