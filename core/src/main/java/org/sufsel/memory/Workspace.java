package org.sufsel.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one budget behind every large allocation of a call.
 *
 * <p>An array lives off the heap while the budget lasts, and in a mapped scratch file after that.
 * So the cap holds whatever the algorithms ask for, and they consult {@link #available} only to be
 * fast. Closing the workspace frees whatever is still held.
 */
public final class Workspace implements AutoCloseable {
  /** A file is not worth opening for less, so arrays this small may overdraw the budget. */
  private static final long SMALLEST_SCRATCH = 16 << 10;

  private final Thread owner = Thread.currentThread();
  private final long cap;
  private final Path directory;
  private final Set<Lease> leases = ConcurrentHashMap.newKeySet();
  private long used;
  private long peak;
  private long scratchBytes;

  /** A workspace of {@code cap} bytes that overflows into {@code directory}. */
  public Workspace(long cap, Path directory) {
    this.cap = cap;
    this.directory = directory;
  }

  /** A share of the budget, which closing gives back. */
  public final class Lease implements AutoCloseable {
    private final long bytes;
    private final Runnable free;

    private Lease(long bytes, Runnable free) {
      this.bytes = bytes;
      this.free = free;
      leases.add(this);
    }

    @Override
    public void close() {
      if (leases.remove(this)) {
        free.run();
        giveBack(bytes);
      }
    }
  }

  /** Zeroed storage, with the lease that frees it. */
  public record Block(MemorySegment bytes, Lease lease) implements AutoCloseable {
    @Override
    public void close() {
      lease.close();
    }
  }

  /** Returns zeroed storage: memory if the budget has room, or else a mapped scratch file. */
  public Block allocate(long bytes) {
    return allocate(bytes, take(bytes, bytes < SMALLEST_SCRATCH));
  }

  /** Returns zeroed memory, or null if the budget has no room for it. */
  public @Nullable Block allocateInMemory(long bytes) {
    if (bytes < SMALLEST_SCRATCH) {
      // Closing a shared arena stops every thread, which takes longer than a tiny sort does.
      return new Block(Arena.ofAuto().allocate(bytes, Long.BYTES), account(bytes));
    }
    return take(bytes, false) ? allocate(bytes, true) : null;
  }

  private Block allocate(long bytes, boolean inMemory) {
    Arena arena = Arena.ofShared();
    Lease lease = new Lease(inMemory ? bytes : 0, arena::close);
    if (inMemory) {
      return new Block(arena.allocate(bytes, Long.BYTES), lease);
    }
    try (ScratchFile file = scratchFile(bytes)) {
      return new Block(Segments.uniform(file.mapZeroed(arena, owner)), lease);
    }
  }

  /** Returns {@code length} zeros, each able to hold {@code -max} to {@code max}. */
  public OffHeapArray numbers(long length, long max) {
    int width = OffHeapArray.widthFor(max);
    return numbers(allocate(length * width), width);
  }

  /**
   * As {@link #numbers}, for an array that lasts the whole call. It goes to a scratch file unless
   * it takes under a quarter of the free budget.
   */
  public OffHeapArray lastingNumbers(long length, long max) {
    int width = OffHeapArray.widthFor(max);
    long bytes = length * width;
    boolean inMemory = bytes < Math.max(SMALLEST_SCRATCH, available() / 4) && take(bytes, true);
    return numbers(allocate(bytes, inMemory), width);
  }

  private static OffHeapArray numbers(Block block, int width) {
    return OffHeapArray.of(block.bytes(), width, block);
  }

  /** Returns {@code length} zeros of 64 bits. */
  public OffHeapArray longs(long length) {
    return numbers(length, Long.MAX_VALUE);
  }

  /**
   * Accounts for heap arrays, which cannot overflow to disk.
   *
   * @throws BudgetException naming {@code what}, if they do not fit
   */
  public Lease reserve(String what, long bytes) {
    if (!take(bytes, false)) {
      throw new BudgetException(what, used() + bytes);
    }
    return new Lease(bytes, () -> {});
  }

  /** Accounts for heap arrays whose size was chosen to fit what is {@link #available}. */
  public Lease account(long bytes) {
    take(bytes, true);
    return new Lease(bytes, () -> {});
  }

  /** Runs one stage of a call, and then frees whatever it has taken and still holds. */
  public <T> T scoped(Supplier<T> stage) {
    Set<Lease> earlier = Set.copyOf(leases);
    T result = stage.get();
    List.copyOf(leases).stream().filter(lease -> !earlier.contains(lease)).forEach(Lease::close);
    return result;
  }

  /** Opens a nameless file for {@code bytes} bytes. The caller closes it. */
  public ScratchFile scratchFile(long bytes) {
    countScratch(bytes);
    return ScratchFile.open(directory, bytes);
  }

  /** Counts what a scratch file that was opened empty has grown to. */
  public synchronized void countScratch(long bytes) {
    scratchBytes += bytes;
  }

  /** The bytes that scratch files may still take. */
  public long freeDisk() {
    return ScratchFile.freeSpace(directory);
  }

  public long cap() {
    return cap;
  }

  public synchronized long available() {
    return Math.max(0, cap - used);
  }

  /** The most memory held at once so far. */
  public synchronized long peak() {
    return peak;
  }

  /** The total size of the scratch files opened so far. */
  public synchronized long scratchBytes() {
    return scratchBytes;
  }

  @Override
  public void close() {
    List.copyOf(leases).forEach(Lease::close);
  }

  /** This may be more than the cap. */
  private synchronized long used() {
    return used;
  }

  private synchronized boolean take(long bytes, boolean mayOverdraw) {
    if (!mayOverdraw && bytes > cap - used) {
      return false;
    }
    used += bytes;
    peak = Math.max(peak, used);
    return true;
  }

  private synchronized void giveBack(long bytes) {
    used -= bytes;
  }
}
