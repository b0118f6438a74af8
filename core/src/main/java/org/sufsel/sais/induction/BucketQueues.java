package org.sufsel.sais.induction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;

/**
 * First-in first-out queues of entries, which one pass empties in order, upwards or downwards.
 *
 * <p>A queue is a list of sealed blocks, and one open block that takes new entries. Blocks are cut
 * from one pool. When that runs low, a block is written to a slot of the spill array as soon as it
 * is sealed. Tasks load the blocks that will be taken next into batches, and prepare them there.
 *
 * <p>A block's number is its place in the pool, or the pool's size plus its slot.
 */
final class BucketQueues implements AutoCloseable {
  private static final int NONE = -1;

  /** The most blocks that are being written at once. The pool has this many for that alone. */
  private static final int RESERVE = 16;

  /** The entries of a block whose cache lines are claimed together, and those in one line. */
  private static final int STRIDE = 128;

  private static final int LINE = 8;

  private final Tasks tasks;
  private final long[] pool;
  private final int blockSize;
  private final int stride;
  private final int poolBlocks;
  private final PackedArray spill;

  /** For each queue, the pool's index for its next entry. That of an unused one is negative. */
  private final int[] tails;

  /** For each queue its first and last sealed block, and for each block the next in its list. */
  private final int[] firstBlock;

  private final int[] lastBlock;
  private int[] nextBlock;

  private final BitSet hasSealed = new BitSet();
  private final ArrayDeque<Spilling> spilling = new ArrayDeque<>();
  private final ArrayDeque<Batch> idle = new ArrayDeque<>();
  private final List<Loading> loading = new ArrayList<>();
  private int freeBlock = NONE;
  private int freeBlocks;
  private int freeSlot = NONE;
  private int blockCount;
  private @Nullable Batch taken;
  private boolean tookOpenBlock;
  private boolean upwards;
  private Consumer<Batch> prepare = _ -> {};

  private record Spilling(int block, int slot, Tasks.Task task) {}

  @SuppressWarnings("ArrayRecordComponent") // Plain data, which is never compared.
  private record Loading(Batch batch, int[] blocks) {}

  /** Queues that hold at most {@code most} entries at once, of {@code width} bytes each. */
  BucketQueues(
      SortContext context,
      Tasks tasks,
      InductionBuffers buffers,
      int queues,
      IntPredicate isUsed,
      long most,
      int width) {
    this.tasks = tasks;
    int needed = (int) IntStream.range(0, queues).filter(isUsed).count() + RESERVE;
    int fitting = Math.max(2, buffers.pool.length / (needed + needed / 8));
    this.blockSize = Math.min(context.buffers().batch(), Integer.highestOneBit(fitting));
    this.stride = Math.min(blockSize, STRIDE);
    this.pool =
        needed * blockSize <= buffers.pool.length ? buffers.pool : new long[needed * blockSize];
    this.poolBlocks = blockCount = pool.length / blockSize;
    this.spill = context.store().scratch(most + blockSize, width);
    this.nextBlock = new int[poolBlocks];
    for (int block = poolBlocks - 1; block >= 0; block--) {
      free(block);
    }
    this.tails = new int[queues];
    Arrays.setAll(tails, queue -> isUsed.test(queue) ? open() : -blockSize);
    this.firstBlock = new int[queues];
    this.lastBlock = new int[queues];
    Arrays.fill(firstBlock, NONE);
    idle.addAll(List.of(buffers.queued));
  }

  /** Starts a pass, in which {@code prepare} readies each batch, on any thread. */
  void startPass(boolean upwards, Consumer<Batch> prepare) {
    this.upwards = upwards;
    this.prepare = prepare;
  }

  /** Appends each of {@code entries[0, to)} to its queue in {@code targets}. */
  void push(int[] targets, long[] entries, int to) {
    for (int i = 0; i < to; ) {
      i = pushFours(targets, entries, i, to);
      for (int end = Math.min(to, i + 4); i < end; i++) {
        int queue = targets[i];
        pool[tails[queue]++] = entries[i];
        if ((tails[queue] & (stride - 1)) == 0) {
          advance(queue);
        }
      }
    }
  }

  /**
   * Pushes four entries at a time until a stride would fill up, and returns where it stopped. A
   * tail has often just been stored, so the processor holds its load until it knows the addresses
   * of all earlier stores. With the loads first, four entries share that wait.
   */
  private int pushFours(int[] targets, long[] entries, int from, int to) {
    int[] ends = tails;
    long[] blocks = pool;
    int mask = stride - 1;
    int i = from;
    for (; i < to - 3; i += 4) {
      int a = targets[i];
      int b = targets[i + 1];
      int c = targets[i + 2];
      int d = targets[i + 3];
      int placeA = ends[a]++;
      int placeB = ends[b]++;
      int placeC = ends[c]++;
      int placeD = ends[d]++;
      // Only the last place of a stride carries into the next bit.
      if ((((placeA & mask) + 1 | (placeB & mask) + 1 | (placeC & mask) + 1 | (placeD & mask) + 1)
              & ~mask)
          != 0) {
        ends[d] = placeD;
        ends[c] = placeC;
        ends[b] = placeB;
        ends[a] = placeA;
        break;
      }
      long first = entries[i];
      long second = entries[i + 1];
      long third = entries[i + 2];
      long fourth = entries[i + 3];
      blocks[placeA] = first;
      blocks[placeB] = second;
      blocks[placeC] = third;
      blocks[placeD] = fourth;
    }
    return i;
  }

  /** Removes a queue's oldest entries. They are valid until the next call. Null if it is empty. */
  @Nullable Batch take(int queue) {
    if (taken != null) {
      idle.push(taken);
      taken = null;
    }
    readAhead(queue);
    for (int i = 0; i < loading.size(); i++) {
      if (loading.get(i).batch.queue == queue) {
        Loading load = loading.remove(i);
        tasks.await(load.batch.task);
        for (int block : load.blocks) {
          free(block);
        }
        tookOpenBlock = false;
        taken = load.batch;
        return taken;
      }
    }
    taken = takeOpenBlock(queue);
    return taken;
  }

  /** Whether the last batch was all that its queue held, and so may be extended in place. */
  boolean tookOpenBlock() {
    return tookOpenBlock;
  }

  /** Checks that all that was spilled came back as it was. The queues must be empty. */
  void finishPass() {
    while (!spilling.isEmpty()) {
      finishSpill();
    }
    spill.check();
  }

  @Override
  public void close() {
    spill.close();
  }

  /** Keeps one batch back from later queues, so that the current one can always be served. */
  private void readAhead(int current) {
    for (int queue = current; queue >= 0; ) {
      while (firstBlock[queue] != NONE && idle.size() > (queue == current ? 0 : 2)) {
        load(queue, idle.pop());
      }
      if (idle.size() <= 2) {
        return;
      }
      queue = upwards ? hasSealed.nextSetBit(queue) : hasSealed.previousSetBit(queue);
    }
  }

  private void load(int queue, Batch batch) {
    int[] blocks = new int[batch.entries.length / blockSize];
    int count = 0;
    for (; count < blocks.length && firstBlock[queue] != NONE; count++) {
      int block = firstBlock[queue];
      blocks[count] = block;
      firstBlock[queue] = nextBlock[block];
      awaitSpill(block);
    }
    hasSealed.set(queue, firstBlock[queue] != NONE);
    Loading load = new Loading(batch, Arrays.copyOf(blocks, count));
    batch.queue = queue;
    batch.size = count * blockSize;
    batch.task = tasks.submit(() -> fill(load));
    loading.add(load);
  }

  private void fill(Loading load) {
    for (int i = 0; i < load.blocks.length; i++) {
      int block = load.blocks[i];
      if (block < poolBlocks) {
        System.arraycopy(pool, block * blockSize, load.batch.entries, i * blockSize, blockSize);
      } else {
        spill.read(spillIndex(block), load.batch.entries, i * blockSize, blockSize);
      }
    }
    prepare.accept(load.batch);
  }

  private @Nullable Batch takeOpenBlock(int queue) {
    int size = tails[queue] & (blockSize - 1);
    if (size == 0) {
      return null;
    }
    Batch batch = idle.pop();
    tails[queue] -= size;
    System.arraycopy(pool, tails[queue], batch.entries, 0, size);
    batch.queue = queue;
    batch.size = size;
    prepare.accept(batch);
    tookOpenBlock = true;
    return batch;
  }

  /**
   * Readies the next stride of a queue. Its lines are cold, or in another core's cache, and a store
   * that misses holds up all later ones. Stores to all of them at once wait only once.
   */
  private void advance(int queue) {
    if ((tails[queue] & (blockSize - 1)) == 0) {
      seal(queue);
    }
    for (int i = tails[queue], end = i + stride; i < end; i += LINE) {
      pool[i] = 0;
    }
  }

  private void seal(int queue) {
    int block = tails[queue] / blockSize - 1;
    if (freeBlocks + spilling.size() < RESERVE) {
      int from = block * blockSize;
      int slot = takeSlot();
      Tasks.Task task = tasks.submit(() -> spill.write(spillIndex(slot), pool, from, blockSize));
      spilling.add(new Spilling(block, slot, task));
      block = slot;
    }
    nextBlock[block] = NONE;
    if (firstBlock[queue] == NONE) {
      firstBlock[queue] = block;
      hasSealed.set(queue);
    } else {
      nextBlock[lastBlock[queue]] = block;
    }
    lastBlock[queue] = block;
    tails[queue] = open();
  }

  /** Returns the pool's index of an empty block. */
  private int open() {
    if (freeBlock == NONE) {
      finishSpill();
    }
    int block = freeBlock;
    freeBlock = nextBlock[block];
    freeBlocks--;
    return block * blockSize;
  }

  private int takeSlot() {
    if (freeSlot == NONE) {
      if (blockCount == nextBlock.length) {
        nextBlock = Arrays.copyOf(nextBlock, blockCount + blockCount / 2);
      }
      return blockCount++;
    }
    int slot = freeSlot;
    freeSlot = nextBlock[slot];
    return slot;
  }

  private void free(int block) {
    if (block < poolBlocks) {
      nextBlock[block] = freeBlock;
      freeBlock = block;
      freeBlocks++;
    } else {
      nextBlock[block] = freeSlot;
      freeSlot = block;
    }
  }

  private void awaitSpill(int slot) {
    for (Spilling write : spilling) {
      if (write.slot == slot) {
        tasks.await(write.task);
      }
    }
  }

  private void finishSpill() {
    Spilling oldest = spilling.remove();
    tasks.await(oldest.task);
    free(oldest.block);
  }

  private long spillIndex(int slot) {
    return (long) (slot - poolBlocks) * blockSize;
  }
}
