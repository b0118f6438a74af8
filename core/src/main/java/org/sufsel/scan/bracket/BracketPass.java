package org.sufsel.scan.bracket;

import java.util.List;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ByteKernel;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.text.Symbols;

/**
 * One thread's part in a pass that counts the suffixes below each bracket and collects those
 * inside.
 */
final class BracketPass implements LongConsumer {
  /** A task is large enough for the system's read-ahead, and for threads to share little. */
  private static final int BLOCKS_PER_TASK = 64;

  private static final int STORED_AT_ONCE = 512;

  private final ScanContext scan;
  private final Symbols text;
  private final List<BracketHits> hits;
  private final Job.Phase phase;
  private final SuffixComparator comparator;
  private final TextBlock block;
  private final BoundFilter low;
  private final BoundFilter high;
  private final long[] below;

  /** The suffixes inside one bracket. */
  private final long[] insideMask;

  private final BitList inside;
  private final long[] keys = new long[STORED_AT_ONCE];
  private final long[] positions = new long[STORED_AT_ONCE];

  private BracketPass(ScanContext scan, List<BracketHits> hits, Job.Phase phase) {
    this.scan = scan;
    this.text = scan.text();
    this.hits = hits;
    this.phase = phase;
    this.comparator = scan.oracle().comparator();
    this.block = new TextBlock(text);
    this.low = new BoundFilter(text, block, comparator);
    this.high = new BoundFilter(text, block, comparator);
    this.below = new long[hits.size()];
    this.insideMask = new long[TextBlock.capacityInWords(text)];
    this.inside = new BitList(insideMask.length * Long.SIZE);
  }

  static void run(ScanContext scan, List<BracketHits> hits) {
    Job.Phase phase = scan.pass("scanning");
    long tasks = Math.ceilDiv(blockCount(scan.text()), BLOCKS_PER_TASK);
    for (BracketPass worker : scan.job().forEach(tasks, () -> new BracketPass(scan, hits, phase))) {
      worker.comparator.close();
      for (int i = 0; i < hits.size(); i++) {
        hits.get(i).below.addAndGet(worker.below[i]);
      }
    }
  }

  /** The kernel that a pass would use now. */
  static ByteKernel kernel(ScanContext scan) {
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
        divide(hits.get(i).bracket);
        int belowCount = low.countLess();
        below[i] += belowCount;
        if (hits.get(i).records.capacity() == 0) {
          hits.get(i).inside.addAndGet(high.countLess() - belowCount);
        } else {
          collect(hits.get(i));
        }
      }
    }
    phase.advance((end - first) * TextBlock.BYTES / text.width());
  }

  private static long blockCount(Symbols text) {
    return Math.ceilDiv(text.bytes().byteSize(), TextBlock.BYTES);
  }

  /**
   * Finds the block's suffixes below each bound. The bounds' common prefix is compared only once.
   */
  private void divide(Bracket bracket) {
    ByteKernel kernel = kernel(scan);
    BracketBound lowBound = bracket.low();
    BracketBound highBound = bracket.high();
    low.reset();
    if (lowBound != null && highBound != null) {
      low.narrow(kernel, lowBound, lowBound.sharedDepth(highBound));
    }
    high.copy(low);
    if (lowBound != null) {
      low.narrow(kernel, lowBound, lowBound.depth());
      low.resolve(lowBound);
    }
    if (highBound != null) {
      high.narrow(kernel, highBound, highBound.depth());
      high.resolve(highBound);
    } else {
      block.selectAll(high.less());
    }
  }

  /** Stores the block's suffixes that are inside the bracket. */
  private void collect(BracketHits found) {
    subtract(high.less(), low.less(), insideMask);
    int count = inside.fill(insideMask, block.words());
    long slot = found.inside.getAndAdd(count);
    if (slot + count <= found.records.capacity()) {
      for (int from = 0; from < count; from += keys.length) {
        store(found, slot + from, from, Math.min(keys.length, count - from));
      }
    }
  }

  /**
   * A method of its own, so that the JIT compiles this hot loop without waiting for its large
   * caller.
   */
  private static void subtract(long[] all, long[] excluded, long[] rest) {
    for (int word = 0; word < rest.length; word++) {
      rest[word] = all[word] & ~excluded[word];
    }
  }

  private void store(BracketHits found, long slot, int from, int count) {
    long depth = found.bracket.depth();
    for (int i = 0; i < count; i++) {
      positions[i] = block.position(inside.bits()[from + i]);
      keys[i] = text.sortKey(positions[i] + depth);
    }
    found.records.positions().write(slot, positions, 0, count);
    found.records.keys().write(slot, keys, 0, count);
  }
}
