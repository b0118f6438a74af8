package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.COUNT;
import static org.sufsel.sais.naming.PhraseOrder.FIELDS;
import static org.sufsel.sais.naming.PhraseOrder.HIGH;
import static org.sufsel.sais.naming.PhraseOrder.LOW;
import static org.sufsel.sais.naming.PhraseOrder.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.sufsel.job.Job;
import org.sufsel.sais.store.PackedArray;

/**
 * Replaces each phrase of a stretch by its id in a hash dictionary of bounded size. A full
 * dictionary is sorted, written out as a {@link SortedRun}, and starts again empty.
 */
final class PhraseDictionary {
  private final PhraseOrder order;
  private final NamingBuffers buffers;
  private final Output output;
  private final PhraseReader batch;
  private final long[] records;

  /** A slot is zero, or holds bits of a hash above an id. */
  private final int[] slots;

  private final int capacity;
  private final long multiplier;
  private final List<SortedRun> runs = new ArrayList<>();
  private int size;
  private long firstPhrase;
  private long phrases;
  private int buffered;

  /**
   * Where all dictionaries of a level write.
   *
   * @param ids for each phrase in text order, its id above its position
   * @param recordCount the records written so far
   */
  record Output(PackedArray ids, PackedArray records, AtomicLong recordCount) {}

  PhraseDictionary(
      PhraseOrder order, NamingBuffers buffers, int capacity, Output output, long seed) {
    this.order = order;
    this.buffers = buffers;
    this.output = output;
    this.batch = buffers.reader;
    this.records = buffers.records;
    this.slots = buffers.slots;
    this.capacity = capacity;
    this.multiplier = seed | 1;
  }

  /** Takes the phrases that start in {@code [from, to)}, whose ids go to {@code firstPhrase} on. */
  List<SortedRun> scan(Job job, boolean everyPosition, long from, long to, long firstPhrase) {
    this.firstPhrase = firstPhrase;
    Arrays.fill(slots, 0, 2 * capacity, 0);
    batch.new Stretch(order, everyPosition, job, this::addBatch).read(from, to);
    writeRun();
    return runs;
  }

  private void addBatch() {
    int count = batch.size;
    long mostOccurrences = Long.MAX_VALUE >>> order.positionBits;
    if (size + count > capacity || phrases + count > mostOccurrences) {
      writeRun();
    }
    if (buffered + count > buffers.block.length) {
      writeIds();
    }
    if (isWorthSearching()) {
      hash(count);
      guess(count);
      findMissed(count);
    } else {
      for (int i = 0; i < count; i++) {
        buffers.guesses[i] = add(i);
      }
    }
    tally(count);
    buffered += count;
    phrases += count;
  }

  /** If few phrases have repeated so far, the rest of the run is left for the merge to match. */
  private boolean isWorthSearching() {
    return size < capacity / 8 || size < phrases - phrases / 6;
  }

  private void hash(int count) {
    long[] hashes = buffers.hashes;
    for (int i = 0; i < count; i++) {
      hashes[i] = hash(batch.highs[i], batch.lows[i]);
    }
    for (int i = nextPartial(0, count); i < count; i = nextPartial(i + 1, count)) {
      long rest = order.hashRest(batch.lows[i], batch.starts[i], batch.lengths[i], multiplier);
      hashes[i] = hash(batch.highs[i], batch.lows[i] ^ rest);
    }
  }

  private long hash(long high, long low) {
    long hash = (high ^ high >>> 32) * multiplier + (low ^ low >>> 32) * 0xC2B2AE3D27D4EB4FL;
    return (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
  }

  private int nextPartial(int from, int to) {
    int i = from;
    while (i < to && PhraseOrder.isWhole(batch.lows[i])) {
      i++;
    }
    return i;
  }

  /**
   * Finds the id of each whole phrase that is in its first slot, and else notes −1. Without a
   * branch or a scattered store, the cache misses of these loops overlap.
   */
  private void guess(int count) {
    long[] hashes = buffers.hashes;
    int[] guesses = buffers.guesses;
    int idMask = capacity - 1;
    for (int i = 0; i < count; i++) {
      int difference = slots[firstSlot(hashes[i])] ^ tag(hashes[i]);
      // The id if the tags agree, which leaves the difference below the capacity, and else 0.
      guesses[i] = difference & (((difference >>> 1) - (capacity >>> 1)) >> (Integer.SIZE - 1));
    }
    for (int i = 0; i < count; i++) {
      int record = FIELDS * (guesses[i] & idMask);
      long low = batch.lows[i];
      long difference =
          (records[record + HIGH] ^ batch.highs[i]) | (records[record + LOW] ^ low) | (~low & 1);
      guesses[i] |= (int) (-difference >> (Long.SIZE - 1)); // Keys are not negative.
    }
  }

  private void findMissed(int count) {
    int[] guesses = buffers.guesses;
    int[] missed = buffers.missed;
    int misses = 0;
    if (size == 0) { // Record 0 is left from an earlier run.
      Arrays.fill(guesses, 0, count, -1);
    }
    for (int i = 0; i < count; i++) {
      missed[misses] = i;
      misses += guesses[i] >>> (Integer.SIZE - 1);
    }
    for (int i = 0; i < misses; i++) {
      guesses[missed[i]] = find(missed[i]);
    }
  }

  /** Counts each phrase in its record, and notes its id. */
  private void tally(int count) {
    int[] ids = buffers.guesses;
    int bits = order.positionBits;
    for (int i = 0; i < count; i++) {
      long id = ids[i];
      records[FIELDS * (int) id + COUNT] += 1L << bits;
      buffers.block[buffered + i] = id << bits | batch.starts[i];
    }
  }

  /** Returns the id of phrase {@code i} of the batch, which is added if it is new. */
  private int find(int i) {
    int idMask = capacity - 1;
    int tag = tag(buffers.hashes[i]);
    int at = firstSlot(buffers.hashes[i]);
    for (int slot; (slot = slots[at]) != 0; at = (at + 1) & (2 * capacity - 1)) {
      if ((slot & ~idMask) == tag && holds(FIELDS * (slot & idMask), i)) {
        return slot & idMask;
      }
    }
    slots[at] = tag | size;
    return add(i);
  }

  /** Gives phrase {@code i} of the batch a record of its own, and returns its id. */
  private int add(int i) {
    int id = size++;
    records[FIELDS * id + HIGH] = batch.highs[i];
    records[FIELDS * id + LOW] = batch.lows[i];
    records[FIELDS * id + START] = (long) id << order.positionBits | batch.starts[i];
    records[FIELDS * id + COUNT] = batch.lengths[i];
    return id;
  }

  /** The bits that a slot has above its id. They are never all zero. */
  private int tag(long hash) {
    return ((int) (hash >>> 8) | capacity) & -capacity;
  }

  private int firstSlot(long hash) {
    return (int) (hash >>> 40) & (2 * capacity - 1);
  }

  /** Whether the record at this offset stands for phrase {@code i} of the batch. */
  private boolean holds(int record, int i) {
    long low = batch.lows[i];
    return records[record + HIGH] == batch.highs[i]
        && records[record + LOW] == low
        && (PhraseOrder.isWhole(low) || hasSameText(record, i));
  }

  private boolean hasSameText(int record, int i) {
    long start = records[record + START];
    long count = records[record + COUNT];
    return order.breakTie(batch.lows[i], start, count, batch.starts[i], batch.lengths[i]) == 0;
  }

  private void writeIds() {
    output.ids.write(firstPhrase + phrases - buffered, buffers.block, 0, buffered);
    buffered = 0;
  }

  private void writeRun() {
    if (size == 0) {
      return;
    }
    writeIds();
    long firstRecord = output.recordCount.getAndAdd(size);
    new PhraseSorter(order, buffers, capacity).sort(size);
    int most = buffers.block.length / FIELDS;
    for (int from = 0; from < size; from += most) {
      int count = Math.min(most, size - from);
      gatherSorted(from, count);
      output.records.write(FIELDS * (firstRecord + from), buffers.block, 0, FIELDS * count);
    }
    runs.add(new SortedRun(firstPhrase, phrases, firstRecord, size));
    Arrays.fill(slots, 0, 2 * capacity, 0);
    firstPhrase += phrases;
    phrases = 0;
    size = 0;
  }

  private void gatherSorted(int from, int count) {
    long[] block = buffers.block;
    for (int i = 0; i < count; i++) {
      int record = FIELDS * ((int) buffers.items[from + i] & (capacity - 1));
      block[FIELDS * i + HIGH] = records[record + HIGH];
      block[FIELDS * i + LOW] = records[record + LOW];
      block[FIELDS * i + START] = records[record + START];
      block[FIELDS * i + COUNT] = records[record + COUNT];
    }
  }
}
