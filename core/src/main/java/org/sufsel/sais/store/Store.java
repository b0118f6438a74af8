package org.sufsel.sais.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sufsel.memory.ScratchFile;
import org.sufsel.memory.Workspace;

/** Makes the arrays of one sort, and closes those that a failure leaves open. */
public final class Store implements AutoCloseable {
  private static final long SMALLEST_CHUNK = 256 << 10;
  private static final long LARGEST_CHUNK = 4 << 20;

  private final Workspace workspace;
  private final DiskBudget disk;
  private final @Nullable Resumable resumable;
  private final TransferBuffers buffers;
  private final ChunkFile shared;
  private final ChunkMemory memory;
  private final Set<PackedArray> open = ConcurrentHashMap.newKeySet();

  /** A store whose arrays move {@code transferBytes} at a time. */
  public Store(
      Workspace workspace, DiskBudget disk, @Nullable Resumable resumable, int transferBytes) {
    this.workspace = workspace;
    this.disk = disk;
    this.resumable = resumable;
    long chunk = Math.clamp(workspace.cap() / 64, SMALLEST_CHUNK, LARGEST_CHUNK);
    this.shared = new ChunkFile(workspace, disk, Long.highestOneBit(chunk), null);
    this.memory = new ChunkMemory(workspace, shared.chunkBytes);
    this.buffers = new TransferBuffers(transferBytes);
  }

  /** Returns an array that takes space only where it is written. It cannot be mapped. */
  public PackedArray scratch(long length, int width) {
    return array(length, width, false, null);
  }

  /**
   * Starts the result of a stage of the sort.
   *
   * @param basis the {@link Stage#checksum} of the stage whose result it works on, or 0
   */
  public Stage stage(String name, long basis) {
    return new Stage(this, name, basis, resumable);
  }

  /** Starts a result that is not worth saving. */
  public Stage unsavedStage() {
    return new Stage(this, "", 0, null);
  }

  /** Returns the stage that an earlier process saved on this basis, if it is whole. */
  public Optional<Stage> recover(String name, long basis) {
    Stage stage = stage(name, basis);
    return stage.recover() ? Optional.of(stage) : Optional.empty();
  }

  /** The basis for a stage that is of use only with the rows that were delivered before it. */
  public long savedRowsId() {
    return resumable == null ? 0 : resumable.savedRowsId();
  }

  /**
   * Makes sure of room for {@code bytes} more, so that the disk's budget stops nothing after this.
   * A sort that can resume needs no such promise: its owner can take the same rows again.
   */
  public void promise(long bytes) {
    if (resumable == null && bytes > workspace.available() / 2) {
      disk.promise(bytes);
    }
  }

  @Override
  public void close() {
    new ArrayList<>(open).forEach(PackedArray::close);
    memory.close();
    shared.close();
  }

  PackedArray array(long length, int width, boolean mappable, @Nullable Path path) {
    long size = length * width;
    long chunk = mappable ? size : Math.min(size, shared.chunkBytes);
    ChunkedBytes storage;
    if (path != null && resumable != null) {
      ChunkFile file =
          new ChunkFile(workspace, resumable.stageDisk(), chunk, ScratchFile.named(path));
      storage = new ChunkedBytes(memory, file, ChunkedBytes.Kind.SAVED, size);
    } else if (mappable || chunk < shared.chunkBytes) {
      storage =
          new ChunkedBytes(
              memory, new ChunkFile(workspace, disk, chunk, null), ChunkedBytes.Kind.OWN, size);
    } else {
      storage = new ChunkedBytes(memory, shared, ChunkedBytes.Kind.SHARED, size);
    }
    PackedArray array = new PackedArray(storage, buffers, length, width, open::remove);
    open.add(array);
    return array;
  }
}
