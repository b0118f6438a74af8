package org.sufsel.formats.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;

/**
 * One file or pipe to read.
 *
 * @param size its bytes, or {@link #UNKNOWN_SIZE} for a pipe
 * @param index the index file that goes with it, as in Megatron's format
 * @param reader its reader, or null if that is still to be detected
 * @param folder the folder among the inputs that it was found in
 */
public record Source(
    Path path,
    long size,
    @Nullable Path index,
    @Nullable FormatReader reader,
    @Nullable Path folder) {
  static final long UNKNOWN_SIZE = -1;

  /** A data file and its index. */
  public record Pair(Path data, Path index) {}

  static Source of(Path path, @Nullable Path folder, ReaderOptions options) throws IOException {
    FormatReader chosen = options.format;
    if (isStandardInput(path)) {
      return new Source(path, UNKNOWN_SIZE, null, chosen, null);
    }
    for (FormatReader reader : chosen == null ? options.readers : List.of(chosen)) {
      Pair pair = reader.findPair(path, chosen != null);
      if (pair != null) {
        return new Source(pair.data, sizeOf(pair.data), pair.index, reader, folder);
      }
    }
    return new Source(path, sizeOf(path), null, chosen, folder);
  }

  static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Whether it is a pipe or an inherited descriptor, whose name says nothing of its format. */
  public boolean isStream() {
    return size == UNKNOWN_SIZE
        || path.startsWith("/dev/stdin")
        || path.startsWith("/dev/fd")
        || path.startsWith("/proc/self/fd");
  }

  /** Its name in columns. */
  public String name() {
    return path.toString();
  }

  /** Its name in messages. */
  public String label() {
    return label(name());
  }

  static String label(String name) {
    return name.equals("-") ? "standard input" : name;
  }

  /**
   * Whether it is a regular file with a size. Files in /proc report size 0 and cannot be mapped.
   */
  boolean isMappable() {
    return size > 0;
  }

  /** The compression that its name announces. */
  Compression namedCompression() {
    return Compression.ofExtension(extension(name()));
  }

  /** Its extension in lower case, before that of any compression. */
  public String extension() {
    return extension(namedCompression() == Compression.NONE ? name() : withoutExtension(name()));
  }

  /** The last extension of a file name, in lower case. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static String withoutExtension(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  private static long sizeOf(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    return attributes.isRegularFile() ? attributes.size() : UNKNOWN_SIZE;
  }
}
