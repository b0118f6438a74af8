package org.sufsel.sais.naming;

import java.util.List;
import org.sufsel.job.Job;
import org.sufsel.sais.store.PackedArray;

/**
 * Turns the ids of a run into names and positions.
 *
 * <p>It can drop each unique name that follows a unique name. No comparison of suffixes reaches
 * such a name, and its own rank is known from its group.
 */
final class Renamer {
  private final Input input;
  private final boolean drops;
  private final Job job;

  /** For each id, its name times two, plus one if that is unique. */
  private final long[] table;

  private final long[] block;
  private final long[] positions;
  private long previous;

  /**
   * What the dictionaries and the merge have left.
   *
   * @param firstNames the first name of each part
   */
  @SuppressWarnings("ArrayRecordComponent") // Plain data, which is never compared.
  record Input(
      List<SortedRun> runs,
      MergeParts parts,
      long[] firstNames,
      PackedArray ids,
      PackedArray names,
      int positionBits,
      int idBits) {}

  Renamer(Job job, Input input, NamingBuffers buffers, boolean drops) {
    this.job = job;
    this.input = input;
    this.drops = drops;
    this.table = buffers.items;
    this.block = buffers.block;
    this.positions = buffers.records;
  }

  /** Takes a block of the names that are kept, with their phrases' positions. */
  @FunctionalInterface
  interface Sink {
    void accept(long keptBefore, long[] names, long[] positions, int count);
  }

  /** Hands on the names that a run keeps, and returns their number. */
  long rename(int index, Sink sink) {
    SortedRun run = input.runs.get(index);
    loadTable(index);
    previous = 0;
    long kept = 0;
    int most = Math.min(block.length, positions.length);
    for (long done = 0; done < run.phrases(); done += most) {
      job.checkpoint();
      int count = (int) Math.min(most, run.phrases() - done);
      input.ids.read(run.firstPhrase() + done, block, 0, count);
      int keeps = translate(count);
      sink.accept(kept, block, positions, keeps);
      kept += keeps;
    }
    return kept;
  }

  private void loadTable(int index) {
    long firstRecord = input.runs.get(index).firstRecord();
    for (int part = 0; part < input.parts.count(); part++) {
      int to = input.parts.start(part + 1, index);
      for (int from = input.parts.start(part, index); from < to; from += block.length) {
        int count = Math.min(block.length, to - from);
        input.names.read(firstRecord + from, block, 0, count);
        enter(count, 2 * input.firstNames[part]);
      }
    }
  }

  private void enter(int count, long offset) {
    int idBits = input.idBits;
    for (int i = 0; i < count; i++) {
      table[(int) block[i] & ((1 << idBits) - 1)] = (block[i] >>> idBits) + offset;
    }
  }

  private int translate(int count) {
    int bits = input.positionBits;
    long dropMask = drops ? 1 : 0;
    long before = previous;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long phrase = block[i];
      long name = table[(int) (phrase >>> bits)];
      block[kept] = name >>> 1;
      positions[kept] = phrase & ((1L << bits) - 1);
      kept += 1 - (int) (name & before); // Unless both are unique.
      before = name & dropMask;
    }
    previous = before;
    return kept;
  }
}
