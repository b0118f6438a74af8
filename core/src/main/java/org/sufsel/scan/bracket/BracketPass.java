package org.sufsel.scan.bracket;

import java.util.List;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.scan.lce.Matcher;
import org.sufsel.scan.pass.Scan;
import org.sufsel.text.Symbols;

/**
 * One thread's part in a pass that counts the suffixes below each bracket and collects those
 * inside.
 */
final class BracketPass implements LongConsumer {
  /** A task is large enough for the system's read-ahead, and for threads to share little. */
  private static final int BLOCKS_PER_TASK = 64;

  private static final int STORED_AT_ONCE = 512;

  private final Scan scan;
  private final Symbols text;
  private final List<Catch> catches;
  private final Job.Phase phase;
  private final Matcher matcher;
  private final Block block;
  private final Divider low;
  private final Divider high;
  private final long[] below;

  /** The suffixes inside one bracket. */
  private final long[] insideMask;

  private final BitList inside;
  private final long[] keys = new long[STORED_AT_ONCE];
  private final long[] positions = new long[STORED_AT_ONCE];

  private BracketPass(Scan scan, List<Catch> catches, Job.Phase phase) {
    this.scan = scan;
    this.text = scan.text();
    this.catches = catches;
    this.phase = phase;
    this.matcher = scan.guard().matcher();
    this.block = new Block(text);
    this.low = new Divider(text, block, matcher);
    this.high = new Divider(text, block, matcher);
    this.below = new long[catches.size()];
    this.insideMask = new long[Block.capacityInWords(text)];
    this.inside = new BitList(insideMask.length, insideMask.length * Long.SIZE);
  }

  static void run(Scan scan, List<Catch> catches) {
    Job.Phase phase = scan.pass("scanning");
    long tasks = Math.ceilDiv(blockCount(scan.text()), BLOCKS_PER_TASK);
    for (BracketPass worker :
        scan.job().forEach(tasks, () -> new BracketPass(scan, catches, phase))) {
      worker.matcher.close();
      for (int i = 0; i < catches.size(); i++) {
        catches.get(i).below.addAndGet(worker.below[i]);
      }
    }
  }

  /** The kernel that a pass would use now. */
  static ByteKernel kernel(Scan scan) {
    ByteKernel forced = scan.tuning().kernel();
    return forced == null ? Kernels.fastest() : forced;
  }

  @Override
  public void accept(long task) {
    long first = task * BLOCKS_PER_TASK;
    long end = Math.min(blockCount(text), first + BLOCKS_PER_TASK);
    for (long number = first; number < end; number++) {
      block.load(number);
      for (int i = 0; i < below.length; i++) {
        divide(catches.get(i).bracket);
        int belowCount = low.countLess();
        below[i] += belowCount;
        if (catches.get(i).records.capacity() == 0) {
          catches.get(i).inside.addAndGet(high.countLess() - belowCount);
        } else {
          collect(catches.get(i));
        }
      }
    }
    phase.advance((end - first) * Block.BYTES / text.width());
  }

  private static long blockCount(Symbols text) {
    return Math.ceilDiv(text.bytes().byteSize(), Block.BYTES);
  }

  private void divide(Bracket bracket) {
    ByteKernel kernel = kernel(scan);
    Bound lowBound = bracket.low();
    Bound highBound = bracket.high();
    low.reset();
    if (lowBound != null && highBound != null) {
      low.narrow(kernel, lowBound, lowBound.sharedDepth(highBound));
    }
    high.copy(low);
    if (lowBound != null) {
      low.narrow(kernel, lowBound, lowBound.depth());
      low.settle(lowBound);
    }
    if (highBound != null) {
      high.narrow(kernel, highBound, highBound.depth());
      high.settle(highBound);
    } else {
      block.selectAll(high.less());
    }
  }

  /** Stores the block's suffixes that are inside the bracket. */
  private void collect(Catch found) {
    subtract(high.less(), low.less(), insideMask);
    int count = inside.fill(insideMask, block.words());
    long slot = found.inside.getAndAdd(count);
    if (slot + count <= found.records.capacity()) {
      for (int from = 0; from < count; from += keys.length) {
        store(found, slot + from, from, Math.min(keys.length, count - from));
      }
    }
  }

  /** Inside its caller, this loop would make the JIT compile all of that first, and at length. */
  private static void subtract(long[] all, long[] excluded, long[] rest) {
    for (int word = 0; word < rest.length; word++) {
      rest[word] = all[word] & ~excluded[word];
    }
  }

  private void store(Catch found, long slot, int from, int count) {
    long depth = found.bracket.depth();
    for (int i = 0; i < count; i++) {
      positions[i] = block.position(inside.bits()[from + i]);
      keys[i] = text.sortKey(positions[i] + depth);
    }
    found.records.positions().write(slot, positions, 0, count);
    found.records.keys().write(slot, keys, 0, count);
  }
}
