package org.sufsel.engine;

import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.sufsel.bracket.Tally;
import org.sufsel.bucket.PositionScan;
import org.sufsel.guard.Matcher;
import org.sufsel.job.Job;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.Columns;
import org.sufsel.rows.RowBatch;
import org.sufsel.rows.Sieve;
import org.sufsel.scan.KeptRows;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;
import org.sufsel.sort.Records;
import org.sufsel.sort.Sorter;

/** The scan engine's ways to the rows of suffixes that are chosen by position. */
record ByPosition(
    Scan scan, boolean sentinel, RankSet positions, Columns columns, Consumer<RowBatch> sink) {

  /** Sorts the suffixes among themselves, and reads only as much of them as that takes. */
  void sort() {
    long count = positions.count(0, length());
    RankSet places = RankSet.range(hasSentinel() ? 0 : shift(), shift() + count);
    list(count, places, batch -> sink.accept(batch.withoutRanks()));
  }

  /** Returns the ranks of a few suffixes, from one pass that only counts. */
  RankSet tally() {
    long[] stored =
        LongStream.iterate(positions.next(0), at -> at < length(), at -> positions.next(at + 1))
            .toArray();
    LongStream ranks = LongStream.of(stored.length == 0 ? stored : Tally.ranks(scan, stored));
    LongStream first = hasSentinel() ? LongStream.of(0) : LongStream.empty();
    return RankSet.of(LongStream.concat(first, ranks.map(rank -> rank + shift())).toArray());
  }

  /** Sorts the suffixes, which have these ranks. There can be no LCP column. */
  void list(RankSet ranks) {
    list(positions.count(0, length()), ranks, sink);
  }

  /**
   * Selects the buckets that hold the suffixes, and sieves their rows. In a repetitive text those
   * buckets may hold nearly all of it, and then a full sort is faster.
   */
  void rankByBuckets(int bucketCount) {
    Job job = scan.job();
    RowAssembler rows;
    try (PositionScan buckets = new PositionScan(scan, bucketCount)) {
      RankSet candidates = buckets.candidates(positions, sentinel);
      Sieve sieve = new Sieve(job, positions, length() + shift(), columns, sink);
      rows = new RowAssembler(scan, sentinel, candidates, columns, sieve);
      if (candidates.sizeBound() / job.threads() < length() / 2
          || FullSort.memory(scan.text(), columns) > job.workspace().available()) {
        buckets.select(rows);
        rows.finish();
        return;
      }
    }
    FullSort.run(scan, rows);
    rows.finish();
  }

  /** The assembler gives the sorted suffixes the members of {@code ranks}, one after another. */
  private void list(long count, RankSet ranks, Consumer<RowBatch> target) {
    Job job = scan.job();
    RowAssembler rows = new RowAssembler(scan, sentinel, ranks, columns, target);
    try (Records records = new Records(job.workspace(), count);
        Matcher matcher = scan.guard().matcher()) {
      long position = -1;
      for (long i = 0; i < count; i++) {
        job.checkpoint(i);
        position = positions.next(position + 1);
        records.setPosition(i, position);
      }
      Job.Phase phase = job.phase("sorting", count);
      new Sorter(job, scan.text(), matcher, records, RankSet.range(0, count)).sort(0, count, 0, 0);
      KeptRows kept = new KeptRows(rows, records, matcher);
      long rank = 0;
      for (long from = 0; from < count; ) {
        rank = rows.needed().next(rank);
        long run = Math.min(RowBatch.MAX_ROWS, rows.needed().runEnd(rank) - rank);
        kept.keep(from, from + run, rank);
        kept.handOn();
        phase.advance(run);
        from += run;
        rank += run;
      }
    }
    rows.finish();
  }

  private boolean hasSentinel() {
    return positions.next(length()) == length();
  }

  private int shift() {
    return sentinel ? 1 : 0;
  }

  private long length() {
    return scan.text().length();
  }
}
