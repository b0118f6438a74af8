package org.sufsel.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.sufsel.SymbolWidth;
import org.sufsel.Text;
import org.sufsel.cli.process.Choices;
import org.sufsel.cli.process.CommandException;
import org.sufsel.cli.process.Console;
import org.sufsel.cli.process.Resources;
import org.sufsel.cli.process.ScratchFiles;

/** Opens bytes as they are: a file is mapped where it lies, and a pipe is copied to disk first. */
final class RawSource {
  private static final int CHUNK = 64 << 10;

  private RawSource() {}

  static Source open(Path path, SymbolWidth width, Resources resources) {
    try {
      if (!Console.isStandardStream(path)) {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        if (file.isDirectory()) {
          throw new CommandException("cannot read " + path + ": it is a folder; name a file in it");
        }
        // Files that the kernel makes up as they are read claim to be empty.
        if (file.isRegularFile() && file.size() > 0) {
          checkWholeSymbols(path, file.size(), width);
          return new Mapped(Text.map(path, width), path, file);
        }
      }
      return spool(path, width, resources);
    } catch (IOException e) {
      throw CommandException.cannotRead(Console.sourceName(path), e);
    }
  }

  private static Source spool(Path path, SymbolWidth width, Resources resources)
      throws IOException {
    ScratchFiles scratch = resources.scratchFiles();
    try (InputStream in = resources.console().open(path);
        FileChannel copy = scratch.open()) {
      byte[] chunk = new byte[CHUNK];
      for (int length; (length = in.read(chunk)) >= 0; ) {
        scratch.write(copy, ByteBuffer.wrap(chunk, 0, length));
      }
      checkWholeSymbols(path, copy.size(), width);
      Arena mapping = Arena.ofShared();
      MemorySegment bytes = copy.map(FileChannel.MapMode.READ_ONLY, 0, copy.size(), mapping);
      return new Spooled(Text.of(bytes, width), mapping);
    }
  }

  private static void checkWholeSymbols(Path path, long size, SymbolWidth width) {
    if (size % width.bytes() != 0) {
      throw new CommandException(
          "%s has %d bytes, which is not a multiple of the %d bytes of a %s symbol: check --symbols"
              .formatted(Console.sourceName(path), size, width.bytes(), Choices.label(width)));
    }
  }

  private record Mapped(Text text, Path path, BasicFileAttributes before) implements Source {
    /** A cut within the last page raises no fault: the lost bytes just read as zeros. */
    @Override
    public void close() {
      text.close();
      BasicFileAttributes after;
      try {
        after = Files.readAttributes(path, BasicFileAttributes.class);
      } catch (IOException _) {
        return; // A file that has only lost its name stays whole while it is mapped.
      }
      if (Objects.equals(after.fileKey(), before.fileKey()) && after.size() < before.size()) {
        throw new CommandException(
            "%s shrank from %d to %d bytes while it was in use: run again once nothing writes to it"
                .formatted(path, before.size(), after.size()));
      }
    }
  }

  private record Spooled(Text text, Arena mapping) implements Source {
    @Override
    public void close() {
      mapping.close();
    }
  }
}
