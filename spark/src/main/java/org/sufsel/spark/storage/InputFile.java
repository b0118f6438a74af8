package org.sufsel.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.read.FolderFilter;

/**
 * A file of a corpus that the driver has only listed, and that a task reads by itself.
 *
 * @param name its name, or its path below the folder, which is where its cleaned copy goes
 * @param folder the input that it was found in, as the user wrote it
 * @param label what columns and messages call it
 */
public record InputFile(SharedFile file, String name, @Nullable String folder, String label)
    implements Serializable {
  /** Lists a file, or a folder's files in the order and by the rules of one machine. */
  public static List<InputFile> list(Storage storage, String input, List<String> includes)
      throws IOException {
    Path path = storage.resolve(input);
    FileSystem system = storage.fileSystem(path);
    FileStatus status;
    try {
      status = system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      // Spark's own readers expand patterns, so its users expect that.
      String fix =
          input.contains("*")
              ? "name the folder, and choose among its files with --include GLOB"
              : "check the path";
      throw new IOException("cannot read " + input + ": no such file: " + fix, e);
    }
    if (!status.isDirectory()) {
      return List.of(new InputFile(SharedFile.of(status), path.getName(), null, input));
    }
    List<InputFile> all = new ArrayList<>();
    walk(system, path, input, "", all);
    java.nio.file.Path root = java.nio.file.Path.of("/");
    FolderFilter filter = new FolderFilter(root, includes);
    all.removeIf(file -> !filter.accepts(root.resolve(file.name)));
    // The data of a Megatron pair stands for its index too.
    Set<String> names = all.stream().map(InputFile::name).collect(Collectors.toSet());
    all.removeIf(
        file -> file.name.endsWith(".idx") && names.contains(file.name.replaceAll("idx$", "bin")));
    if (all.isEmpty()) {
      throw new IOException(
          input + ": the folder has no file to read: check the path, and any --include");
    }
    all.sort(Comparator.comparing(file -> file.name.getBytes(UTF_8), Arrays::compareUnsigned));
    return all;
  }

  private static void walk(
      FileSystem system, Path folder, String input, String prefix, List<InputFile> found)
      throws IOException {
    for (FileStatus entry : system.listStatus(folder)) {
      String name = prefix + entry.getPath().getName();
      if (entry.isDirectory()) {
        walk(system, entry.getPath(), input, name + "/", found);
      } else {
        String label = input.replaceFirst("/*$", "/") + name;
        found.add(new InputFile(SharedFile.of(entry), name, input, label));
      }
    }
    // Hadoop passes over a broken link, which would make the corpus shorter without a word.
    if (Storage.isMounted(folder)) {
      try (var entries = java.nio.file.Files.list(Storage.mounted(folder))) {
        for (var broken : entries.filter(java.nio.file.Files::notExists).toList()) {
          String name = prefix + broken.getFileName();
          SharedFile missing = new SharedFile(new Path(broken.toUri()), 0, 0);
          found.add(new InputFile(missing, name, input, broken.toString()));
        }
      }
    }
  }
}
