package org.sufsel.sais.induction;

import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;

/**
 * Induces a text over a large alphabet, such as names or tokens, with a queue for each of its
 * {@link NameRanges}. A heavy name's queue is its bucket, and is streamed. Any other is emptied
 * into a {@link RowSlice}. The L pass keeps its rows, and the S pass delivers them with its own.
 *
 * <p>An entry is a position, below the low bits of its name. Beside it goes its <em>link</em>: the
 * name before it plus one, or 0 at the start of a document. A link is positive if it induces in the
 * current pass, and negated otherwise. An L-type row induces in just one of the two passes.
 */
public final class NameInduction extends Induction {
  private final NameRanges ranges;
  private final RowSlice slice;
  private final int sliceRows;
  private final int entryBits;

  /** An induction of {@code rowCount} rows, whose groups are as a reduction has them. */
  public NameInduction(
      SortContext context,
      InductionBuffers buffers,
      LevelText text,
      PackedArray groups,
      long rowCount,
      RowSink sink) {
    super(context, buffers, text, rowCount, sink);
    int fitting = 1 << Math.min(Integer.SIZE - 2, Long.SIZE - 1 - positionBits);
    this.sliceRows =
        Math.min(fitting, Math.min(context.buffers().sliceRows(), Buffers.sliceRows(rowCount)));
    this.entryBits = positionBits + Integer.numberOfTrailingZeros(sliceRows);
    this.ranges =
        new NameRanges(
            context.job(), groups, text.terminators(), sliceRows, buffers.listed.entries);
    expect(ranges.firstRow(ranges.count()) == rowCount);
    this.slice = new RowSlice(text, groups, buffers, positionBits);
  }

  /** The link of a suffix that starts with {@code name}, given the name before it plus one. */
  static long link(long code, long name, boolean upwards) {
    // All ones if it does not induce: going up, that takes a smaller name, and going down a larger.
    long idle = (upwards ? code - 1 - name : name + 1 - code) >> (Long.SIZE - 1);
    return (code ^ idle) - idle;
  }

  @Override
  int queueCount() {
    return ranges.count();
  }

  @Override
  boolean isUsed(int queue) {
    return ranges.size(queue) > 0;
  }

  @Override
  int entryWidth() {
    return Buffers.widthOfBits(entryBits);
  }

  @Override
  long layout() {
    return (long) sliceRows << Byte.SIZE | positionBits;
  }

  @Override
  boolean pairsRows() {
    return sink.wantsBwt();
  }

  /** Links are kept with the alphabet's size added, which makes them unsigned. */
  @Override
  long[] passL(Pass pass, BatchReader seeds, Stage stage) {
    PackedArray entries = stage.add(text.length(), entryWidth());
    PackedArray links =
        stage.add(text.length(), context.buffers().packedWidth(2 * text.alphabet()));
    BlockWriter kept =
        new BlockWriter(
            tasks,
            buffers.kept,
            true,
            true,
            text.length(),
            (index, block) -> {
              for (int i = 0; i < block.size; i++) {
                block.before[i] += text.alphabet();
              }
              entries.write(index, block.entries, 0, block.size);
              links.write(index, block.before, 0, block.size);
            });
    long[] keptStarts = new long[ranges.count() + 1];
    for (int range = 0; range < ranges.count(); range++) {
      if (ranges.isHeavy(range)) {
        streamHeavy(pass.queues(), range, true, kept);
        induceSeedsBelow(pass.queues(), seeds, ranges.firstName(range + 1));
      } else {
        sliceL(pass.queues(), range, seeds, kept);
      }
      keptStarts[range + 1] = kept.place();
      pass.phase().advance(ranges.size(range));
    }
    kept.finish();
    return keptStarts;
  }

  @Override
  void passS(Pass pass, Stage stage, long[] keptStarts) {
    long count = keptStarts[ranges.count()];
    BatchReader kept =
        new BatchReader(
            tasks,
            buffers.read,
            count,
            (index, batch) -> {
              stage.array(0).read(count - index - batch.size, batch.entries, 0, batch.size);
              stage.array(1).read(count - index - batch.size, batch.before, 0, batch.size);
              for (int i = 0; i < batch.size; i++) {
                batch.before[i] = text.alphabet() - batch.before[i];
              }
              BlockWriter.reverse(batch.entries, batch.size);
              BlockWriter.reverse(batch.before, batch.size);
            });
    for (int range = ranges.count() - 1; range >= 0; range--) {
      long keptCount = keptStarts[range + 1] - keptStarts[range];
      if (ranges.isHeavy(range)) {
        streamHeavy(pass.queues(), range, false, pass.rows());
        kept.read(
            keptCount,
            (batch, from, to) -> {
              pass.rows().add(batch, from, to);
              induceSeeds(pass.queues(), batch, from, to);
            });
      } else {
        slice.start(ranges, range, false);
        kept.read(keptCount, slice::restore);
        sliceS(pass, range);
      }
      expect(pass.rows().place() == ranges.firstRow(range));
      pass.phase().advance(ranges.size(range));
    }
  }

  private void sliceL(BucketQueues queues, int range, BatchReader seeds, BlockWriter kept) {
    long endName = ranges.firstName(range + 1);
    slice.start(ranges, range, true);
    for (int to; (to = seedsBelow(seeds, endName)) > seeds.next; seeds.next = to) {
      slice.addSeeds(seeds.batch, seeds.next, to);
    }
    slice.placeSeeds();
    for (Batch batch; (batch = queues.take(range)) != null; ) {
      slice.place(batch, true);
    }
    Batch rows = buffers.scanned;
    for (int done = 0; done < ranges.size(range); done += rows.entries.length) {
      slice.scan(done, true, rows);
      push(queues, rows, 0, rows.size, endName, text.alphabet());
      kept.add(rows, 0, keepLTypes(rows, done));
    }
  }

  /** Moves the L-type rows to the front, each with its row in the slice, and counts them. */
  private int keepLTypes(Batch rows, int firstRow) {
    int count = 0;
    for (int i = 0; i < rows.size; i++) {
      long position = rows.entries[i];
      rows.entries[count] = (long) (firstRow + i) << positionBits | position;
      rows.before[count] = rows.before[i];
      count += (int) (~position >>> (Long.SIZE - 1));
    }
    return count;
  }

  private void sliceS(Pass pass, int range) {
    for (Batch batch; (batch = pass.queues().take(range)) != null; ) {
      slice.place(batch, false);
    }
    Batch rows = buffers.scanned;
    for (int done = 0; done < ranges.size(range); done += rows.size) {
      slice.scan(done, false, rows);
      push(pass.queues(), rows, 0, rows.size, 0, ranges.firstName(range));
      pass.rows().add(rows, 0, rows.size);
    }
  }

  private void streamHeavy(BucketQueues queues, int range, boolean upwards, BlockWriter target) {
    long name = ranges.firstName(range);
    for (Batch batch; (batch = queues.take(range)) != null; ) {
      int followed = queues.tookOpenBlock() ? followRuns(batch, name, upwards) : 0;
      target.add(batch, 0, batch.size);
      push(queues, batch, 0, followed, upwards ? name + 1 : 0, upwards ? text.alphabet() : name);
      push(queues, batch, followed, batch.size, 0, text.alphabet());
    }
  }

  /**
   * Inside runs of one name, a few entries would go round the queue once for each symbol. So while
   * the batch has room, what they induce is appended to it. Returns how many entries were followed.
   */
  private int followRuns(Batch batch, long name, boolean upwards) {
    int followed = 0;
    for (; followed < batch.size && batch.size < batch.entries.length; followed++) {
      if (batch.before[followed] == name + 1) {
        long position = batch.entries[followed] - 1;
        batch.entries[batch.size] = position;
        batch.before[batch.size++] =
            link(text.codeBefore(position, text.wordBefore(position)), name, upwards);
      }
    }
    return followed;
  }

  @Override
  void induceSeeds(BucketQueues queues, Batch batch, int from, int to) {
    push(queues, batch, from, to, 0, text.alphabet());
  }

  /** Pushes what the rows {@code [from, to)} induce, if its name is in {@code [low, high)}. */
  private void push(BucketQueues queues, Batch rows, int from, int to, long low, long high) {
    long[] entries = buffers.listed.entries;
    long[] names = buffers.listed.before;
    int count = listInducing(rows, from, to, low, high - low);
    long nameMask = sliceRows - 1L;
    for (int i = 0; i < count; i++) {
      entries[i] = (names[i] & nameMask) << positionBits | ((entries[i] - 1) & positionMask);
    }
    ranges.find(names, count, buffers.targets);
    queues.push(buffers.targets, entries, count);
  }

  private int listInducing(Batch rows, int from, int to, long low, long span) {
    long[] entries = buffers.listed.entries;
    long[] names = buffers.listed.before;
    int count = 0;
    for (int i = from; i < to; i++) {
      long name = rows.before[i] - 1;
      entries[count] = rows.entries[i];
      names[count] = name;
      // Without a branch: count += low <= name && name < low + span ? 1 : 0.
      count += (int) ((((name - low) & Long.MAX_VALUE) - span) >>> (Long.SIZE - 1));
    }
    return count;
  }

  /** Reads each entry's link, and leaves its name counted from the range's first. */
  @Override
  void prepare(Batch batch, boolean upwards) {
    long[] entries = batch.entries;
    long[] before = batch.before;
    long firstName = ranges.firstName(batch.queue);
    text.gatherCodes(entries, positionMask, 0, batch.size, before);
    long first = firstName << positionBits;
    long entryMask = (1L << entryBits) - 1;
    for (int i = 0; i < batch.size; i++) {
      entries[i] = (entries[i] - first) & entryMask;
    }
    for (int i = 0; i < batch.size; i++) {
      before[i] = link(before[i], firstName + (entries[i] >>> positionBits), upwards);
    }
  }

  @Override
  void prepareSeeds(Batch batch) {
    int unusedBits = Long.SIZE - Byte.SIZE * text.width();
    for (int from = 0; from < batch.size; from += REFILL) {
      int to = Math.min(batch.size, from + REFILL);
      text.gatherCodes(batch.entries, -1, from, to, batch.before);
      text.gatherWordsAt(batch.entries, from, to, batch.symbols);
      for (int i = from; i < to; i++) {
        batch.symbols[i] >>>= unusedBits;
      }
    }
  }

  @Override
  void decodeRows(Batch block) {
    for (int i = 0; sink.wantsBwt() && i < block.size; i++) {
      block.before[i] = Math.abs(block.before[i]) - 1;
    }
  }
}
