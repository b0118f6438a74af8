package org.sufsel.formats.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * The folder in which a build by induction saves its stages, and the file {@code build} in it,
 * which says whose stages they are and which rows have been written.
 *
 * <p>That file is text. After {@link #VERSION} come the build's identity, a line with the id of its
 * saved rows and the primary index, a line for each extent, and the CRC-32C of all those lines.
 */
record StageFolder(Path path, String identity) {
  private static final String VERSION = "sufsel-stages 1";
  private static final int HEADER_LINES = 3;

  /**
   * The rows that were written before the last stage was saved.
   *
   * @param primary the rank of position 0 if it is known, or else -1
   * @param extents for each of the build's files
   */
  record SavedRows(long id, long primary, List<List<Extent>> extents) {}

  /** Returns what a build of this identity saved for its {@code files}, if that is whole. */
  Optional<SavedRows> read(int files) throws IOException {
    if (!Files.isRegularFile(manifest())) {
      return Optional.empty();
    }
    List<String> lines = new String(Files.readAllBytes(manifest()), UTF_8).lines().toList();
    if (lines.size() <= HEADER_LINES
        || !lines.subList(0, 2).equals(List.of(VERSION, identity))
        || !lines.getLast().equals(checksum(lines.subList(0, lines.size() - 1)))) {
      return Optional.empty();
    }
    List<List<Extent>> extents =
        Stream.<List<Extent>>generate(ArrayList::new).limit(files).toList();
    for (String line : lines.subList(HEADER_LINES, lines.size() - 1)) {
      long[] fields = numbers(line);
      extents.get((int) fields[0]).add(new Extent(fields[1], (int) fields[2], fields[3]));
    }
    long[] fields = numbers(lines.get(2));
    return Optional.of(new SavedRows(fields[0], fields[1], extents));
  }

  void write(SavedRows rows) throws IOException {
    List<String> lines = new ArrayList<>(List.of(VERSION, identity, rows.id + " " + rows.primary));
    for (int file = 0; file < rows.extents.size(); file++) {
      for (Extent extent : rows.extents.get(file)) {
        lines.add(file + " " + extent.offset() + " " + extent.size() + " " + extent.crc());
      }
    }
    lines.add(checksum(lines));
    try {
      Files.move(Files.write(path.resolve("build.new"), lines), manifest(), ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Explains a failure to write in this folder. */
  IOException failure(IOException cause) {
    return OutputPaths.resumableFailure(path, cause);
  }

  /** Deletes a folder of stages, if there is one. It has no folders in it. */
  static void delete(Path folder) throws IOException {
    for (Path file : files(folder)) {
      Files.delete(file);
    }
    Files.deleteIfExists(folder);
  }

  /** The bytes in a folder of stages, which a build may use again. */
  static long size(Path folder) throws IOException {
    return files(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  private static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private Path manifest() {
    return path.resolve("build");
  }

  private static long[] numbers(String line) {
    return Stream.of(line.split(" ")).mapToLong(Long::parseLong).toArray();
  }

  private static String checksum(List<String> lines) {
    CRC32C crc = new CRC32C();
    lines.forEach(line -> crc.update((line + "\n").getBytes(UTF_8)));
    return Long.toHexString(crc.getValue());
  }
}
