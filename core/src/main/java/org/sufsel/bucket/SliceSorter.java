package org.sufsel.bucket;

import java.util.function.LongConsumer;
import org.sufsel.guard.Matcher;
import org.sufsel.job.Turns;
import org.sufsel.memory.Numbers;
import org.sufsel.scan.KeptRows;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;
import org.sufsel.sort.Records;
import org.sufsel.sort.Sorter;

/** One thread's part in sorting the collected slices, whose rows it hands on in turn. */
public final class SliceSorter implements LongConsumer {
  private static final int READ_ENTRIES = 1 << 14;

  private final Scan scan;
  private final Round round;
  private final Turns turns;
  private final Matcher matcher;
  private final Records reused;
  private final Numbers entries;

  /** Per bucket of a slice, where its next suffix goes. */
  private final long[] cursors = new long[Slice.MAX_BUCKETS];

  /**
   * What the threads of one round share. Each slice, once it is {@code sorted}, reports its size.
   */
  public record Round(
      Classifier classifier,
      Buckets buckets,
      Spill spill,
      RowAssembler rows,
      LongConsumer sorted) {}

  private SliceSorter(Scan scan, Round round, Turns turns, long usualSize) {
    this.scan = scan;
    this.round = round;
    this.turns = turns;
    this.matcher = scan.guard().matcher();
    this.reused = new Records(scan.job().workspace(), usualSize);
    this.entries = scan.job().workspace().longs(Math.min(READ_ENTRIES, usualSize));
  }

  /** Sorts the slices of a round. Few of them have more than {@code usualSize} suffixes. */
  public static void run(Scan scan, Round round, long usualSize) {
    Turns turns = new Turns(scan.job());
    for (SliceSorter worker :
        scan.job()
            .forEach(
                round.spill.slices().size(),
                () -> new SliceSorter(scan, round, turns, usualSize))) {
      worker.matcher.close();
      worker.reused.close();
      worker.entries.close();
    }
  }

  @Override
  public void accept(long number) {
    int slice = (int) number;
    long size = round.spill.slices().get(slice).size();
    Records direct = round.spill.records();
    if (direct != null) {
      sort(slice, direct);
    } else if (size <= reused.capacity()) {
      sort(slice, load(slice, reused));
    } else {
      try (Records large = new Records(scan.job().workspace(), size)) {
        sort(slice, load(slice, large));
      }
    }
  }

  private void sort(int number, Records records) {
    Slice slice = round.spill.slices().get(number);

    Sorter sorter = new Sorter(scan.job(), scan.text(), matcher, records, round.rows.needed());
    KeptRows kept = new KeptRows(round.rows, records, matcher);
    long from = 0;
    for (int bucket = slice.firstBucket(); bucket < slice.endBucket(); bucket++) {
      long to = from + round.buckets.collected(bucket);
      if (to > from) {
        sorter.sort(from, to, round.classifier.depth(bucket), round.buckets.firstRank(bucket));
        kept.keep(from, to, round.buckets.firstRank(bucket));
      }
      from = to;
    }
    turns.take(number, kept::handOn);
    round.sorted.accept(slice.size());
  }

  /** Reads a slice, and puts each suffix straight into its bucket. */
  private Records load(int number, Records records) {
    Slice slice = round.spill.slices().get(number);
    long start = 0;
    for (int bucket = slice.firstBucket(); bucket < slice.endBucket(); bucket++) {
      cursors[Slice.slot(bucket)] = start;
      start += round.buckets.collected(bucket);
    }
    for (long from = 0; from < slice.size(); from += entries.length()) {
      scan.job().checkpoint();
      Numbers chunk = entries.slice(0, Math.min(entries.length(), slice.size() - from));
      round.spill.read(number, from, chunk);
      scatter(chunk, records);
    }
    return records;
  }

  private void scatter(Numbers chunk, Records records) {
    for (int i = 0, count = (int) chunk.length(); i < count; i++) {
      long entry = chunk.get(i);
      records.setPosition(cursors[Slice.slot(entry)]++, Slice.position(entry));
    }
  }
}
