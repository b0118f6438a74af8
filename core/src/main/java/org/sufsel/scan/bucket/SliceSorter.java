package org.sufsel.scan.bucket;

import java.util.function.LongConsumer;
import org.sufsel.job.Turns;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.RowAssembler;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.pass.SelectedRows;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;

/**
 * One thread's part in sorting the collected slices. Threads take turns to emit, in slice order.
 */
public final class SliceSorter implements LongConsumer {
  private static final int READ_ENTRIES = 1 << 13;

  /** The columns of this many sorted suffixes are filled at once, while their text is cached. */
  private static final int CACHED_SUFFIXES = 1 << 12;

  private final ScanContext scan;
  private final Round round;
  private final Turns turns;
  private final SuffixComparator comparator;
  private final KeyedSuffixes reused;
  private final OffHeapArray entries;
  private final long[] chunkCopy;

  /** Per bucket of a slice, where its next suffix goes. */
  private final long[] cursors = new long[Slice.MAX_BUCKETS];

  /**
   * What the threads of one round share. {@code sorted} is told the size of each finished slice.
   */
  public record Round(
      BucketClassifier classifier,
      Buckets buckets,
      SliceStore store,
      RowAssembler rows,
      LongConsumer sorted) {}

  private SliceSorter(ScanContext scan, Round round, Turns turns, long usualSize) {
    this.scan = scan;
    this.round = round;
    this.turns = turns;
    this.comparator = scan.oracle().comparator();
    this.reused = new KeyedSuffixes(scan.job().workspace(), usualSize);
    this.entries = scan.job().workspace().longs(Math.min(READ_ENTRIES, usualSize));
    this.chunkCopy = new long[(int) entries.length()];
  }

  /** Sorts the slices of a round. Few of them have more than {@code usualSize} suffixes. */
  public static void run(ScanContext scan, Round round, long usualSize) {
    Turns turns = new Turns(scan.job());
    for (SliceSorter worker :
        scan.job()
            .forEach(
                round.store.slices().size(),
                () -> new SliceSorter(scan, round, turns, usualSize))) {
      worker.comparator.close();
      worker.reused.close();
      worker.entries.close();
    }
  }

  @Override
  public void accept(long number) {
    int slice = (int) number;
    long size = round.store.slices().get(slice).size();
    KeyedSuffixes direct = round.store.records();
    if (direct != null) {
      sort(slice, direct);
    } else if (size <= reused.capacity()) {
      sort(slice, load(slice, reused));
    } else {
      try (KeyedSuffixes large = new KeyedSuffixes(scan.job().workspace(), size)) {
        sort(slice, load(slice, large));
      }
    }
  }

  private void sort(int number, KeyedSuffixes records) {
    Slice slice = round.store.slices().get(number);
    Buckets buckets = round.buckets;
    SuffixSorter sorter =
        new SuffixSorter(scan.job(), scan.text(), comparator, records, round.rows.needed());
    SelectedRows rows = new SelectedRows(round.rows, records, comparator);
    long sorted = 0;
    long kept = 0;
    for (int bucket = slice.firstBucket(), unkept = bucket; bucket < slice.endBucket(); bucket++) {
      long size = buckets.collected(bucket);
      if (buckets.runs(bucket) == null) {
        int depth = round.classifier.depth(bucket);
        sorter.add(sorted, sorted + size, depth, buckets.firstRank(bucket));
      }
      sorted += size;
      if (sorted - kept >= CACHED_SUFFIXES || bucket == slice.endBucket() - 1) {
        sorter.finish();
        for (; unkept <= bucket; kept += buckets.collected(unkept++)) {
          if (buckets.runs(unkept) == null) {
            rows.keep(kept, kept + buckets.collected(unkept), buckets.firstRank(unkept));
          } else {
            rows.keepAll(kept, kept + buckets.collected(unkept));
          }
        }
        rows.fillColumns();
      }
    }
    assert sorted == slice.size() && kept == sorted : "the slice is exactly its wanted buckets";
    turns.take(number, rows::emit);
    round.sorted.accept(slice.size());
  }

  /** Reads a slice, and puts each suffix straight into its bucket. */
  private KeyedSuffixes load(int number, KeyedSuffixes records) {
    Slice slice = round.store.slices().get(number);
    long start = 0;
    for (int bucket = slice.firstBucket(); bucket < slice.endBucket(); bucket++) {
      cursors[Slice.slot(bucket)] = start;
      start += round.buckets.collected(bucket);
    }
    for (long from = 0; from < slice.size(); from += entries.length()) {
      scan.job().checkpoint();
      OffHeapArray chunk = entries.slice(0, Math.min(entries.length(), slice.size() - from));
      round.store.read(number, from, chunk);
      chunk.read(0, chunkCopy, 0, (int) chunk.length());
      scatter((int) chunk.length(), records.positions());
    }
    return records;
  }

  private void scatter(int count, OffHeapArray positions) {
    for (int i = 0; i < count; i++) {
      positions.set(cursors[Slice.slot(chunkCopy[i])]++, Slice.position(chunkCopy[i]));
    }
  }
}
