package org.sufsel.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sufsel.formats.compression.Compression;
import org.sufsel.formats.io.BadInput;
import org.sufsel.formats.tokens.MegatronIndex;

/**
 * One file or pipe to read.
 *
 * @param size its bytes, or {@link #UNKNOWN_SIZE} for a pipe
 * @param index its Megatron index, if it has one
 * @param folder the folder among the inputs that it was found in
 */
record Source(Path path, long size, @Nullable Path index, @Nullable Path folder) {
  static final long UNKNOWN_SIZE = -1;

  /** Either file of a Megatron pair stands for both, and with that format so does their stem. */
  static Source of(Path path, @Nullable Path folder, @Nullable Format format) throws IOException {
    if (isStandardInput(path)) {
      return new Source(path, UNKNOWN_SIZE, null, null);
    }
    String name = String.valueOf(path.getFileName());
    boolean paired = extension(name).equals("bin") || extension(name).equals("idx");
    if (format == Format.MEGATRON || (format == null && paired)) {
      String stem = paired ? withoutExtension(name) : name;
      boolean upperCase = name.endsWith(".BIN") || name.endsWith(".IDX");
      Path index = path.resolveSibling(stem + (upperCase ? ".IDX" : ".idx"));
      Path tokens = path.resolveSibling(stem + (upperCase ? ".BIN" : ".bin"));
      if (MegatronIndex.isIndex(index)) {
        if (!Files.exists(tokens)) {
          throw new BadInput("its tokens, " + tokens + ", are missing", "put them beside it");
        }
        return new Source(tokens, sizeOf(tokens), index, folder);
      }
    }
    return new Source(path, sizeOf(path), null, folder);
  }

  static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /** Its name in columns. */
  String name() {
    return path.toString();
  }

  /** Its name in messages. */
  String label() {
    return label(name());
  }

  static String label(String name) {
    return name.equals("-") ? "standard input" : name;
  }

  /** Files that the kernel makes up as they are read claim to be empty, and cannot be mapped. */
  boolean isMappable() {
    return size > 0;
  }

  /** The compression that its name announces. */
  Compression namedCompression() {
    return Compression.ofExtension(extension(name()));
  }

  /** Its extension in lower case, before that of any compression. */
  String extension() {
    return extension(namedCompression() == Compression.NONE ? name() : withoutExtension(name()));
  }

  private static String extension(String name) {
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
