package org.sufsel.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A temporary folder, which is removed with all that is in it. */
record Folder(Path path) implements Closeable {
  Folder() throws IOException {
    this(Files.createTempDirectory("sufsel-bench"));
  }

  /** Checks that the files of a folder that Spark wrote, joined in name order, are this file. */
  static void checkParts(Path parts, Path whole) throws IOException {
    try (InputStream expected = Files.newInputStream(whole)) {
      boolean equal = true;
      for (Path part : dataFiles(parts)) {
        try (InputStream actual = Files.newInputStream(part)) {
          while (actual.available() > 0) {
            byte[] block = actual.readNBytes(1 << 20);
            equal &= Arrays.equals(block, expected.readNBytes(block.length));
          }
        }
      }
      if (!equal || expected.read() >= 0) {
        throw new AssertionError("the parts in " + parts + " are not " + whole);
      }
    }
  }

  /** Checks that two folders have the same files. */
  static void checkFiles(Path actual, Path expected) throws IOException {
    List<Path> files = dataFiles(actual);
    boolean equal = files.size() == dataFiles(expected).size();
    for (Path file : files) {
      equal &= Files.mismatch(file, expected.resolve(file.getFileName())) < 0;
    }
    if (!equal) {
      throw new AssertionError("the files in " + actual + " are not those in " + expected);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> dataFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(f -> !f.getFileName().toString().matches("[._].*")).sorted().toList();
    }
  }
}
