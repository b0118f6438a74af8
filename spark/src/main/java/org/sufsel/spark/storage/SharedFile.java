package org.sufsel.spark.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.sufsel.formats.io.Mapping;
import org.sufsel.formats.io.Spool;
import org.sufsel.memory.Workspace;

/** A file that every executor can read, as it was when the driver saw it. */
public record SharedFile(Path path, long size, long modified) implements Serializable {
  public static SharedFile of(Storage storage, Path path) throws IOException {
    FileStatus status = storage.fileSystem(path).getFileStatus(path);
    return new SharedFile(path, status.getLen(), status.getModificationTime());
  }

  static SharedFile of(FileStatus status) {
    return new SharedFile(status.getPath(), status.getLen(), status.getModificationTime());
  }

  /** Maps the file, once per process: in place on a mount, or else as a copy in a scratch file. */
  public MemorySegment map(Storage storage, Workspace workspace) {
    return ExecutorCache.get(this, () -> load(storage, workspace));
  }

  /** Fails if the file is no longer what it was. */
  public void checkUnchanged(Storage storage) throws IOException {
    try {
      if (!equals(of(storage, path))) {
        throw new IOException(
            path + " changed during the job: run it again once nothing writes to it");
      }
    } catch (FileNotFoundException e) {
      throw new IOException(
          "cannot see " + path + ": keep it on a file system that all machines share", e);
    }
  }

  private MemorySegment load(Storage storage, Workspace workspace) throws IOException {
    checkUnchanged(storage);
    if (Storage.isMounted(path)) {
      return Mapping.of(Storage.mounted(path), Arena.ofAuto());
    }
    try (InputStream in = storage.fileSystem(path).open(path);
        Spool copy = new Spool(workspace)) {
      byte[] block = new byte[1 << 16];
      for (int count; (count = in.read(block)) >= 0; ) {
        copy.write(block, 0, count);
      }
      return copy.finish(Arena.ofAuto());
    }
  }
}
