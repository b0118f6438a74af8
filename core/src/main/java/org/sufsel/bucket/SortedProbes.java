package org.sufsel.bucket;

import org.sufsel.guard.Matcher;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.Scan;
import org.sufsel.search.ProbeMatcher;
import org.sufsel.search.Probes;
import org.sufsel.sort.Records;
import org.sufsel.sort.Sorter;
import org.sufsel.text.Symbols;

/**
 * Probes in ascending order, by bucket. A suffix's <em>gap</em> is the number of probes that are
 * not above it.
 */
final class SortedProbes implements AutoCloseable {
  /** Per bucket, the number of probes in the buckets before it. */
  final int[] firstGaps;

  private final Symbols text;
  private final Classifier classifier;
  private final Probes probes;
  private final ProbeMatcher probeMatcher;
  private final Workspace.Lease lease;

  /** Each probe's start, with its key after the symbols that its whole bucket shares. */
  private final Records records;

  SortedProbes(Scan scan, Classifier classifier, Probes probes) {
    Job job = scan.job();
    this.text = scan.text();
    this.classifier = classifier;
    this.probes = probes;
    this.probeMatcher = new ProbeMatcher(text, probes);
    this.firstGaps = new int[classifier.buckets() + 1];
    this.lease = job.workspace().account((long) Integer.BYTES * firstGaps.length);
    this.records = sort(new Scan(job, probes.symbols(), scan.tuning()), probes);
    for (int i = 0; i < probes.count(); i++) {
      job.checkpoint();
      long start = records.position(i);
      int bucket = classifier.bucketOf(probes.symbols(), start);
      records.setKey(i, probes.symbols().key(start + classifier.depth(bucket)));
      firstGaps[bucket + 1]++;
    }
    for (int bucket = 1; bucket < firstGaps.length; bucket++) {
      firstGaps[bucket] += firstGaps[bucket - 1];
    }
  }

  int count() {
    return probes.count();
  }

  long longest() {
    return probes.longest();
  }

  /** The probe at this place in the order. */
  int probe(int index) {
    return probes.at(records.position(index));
  }

  /** The gap of a suffix that is in {@code bucket}. */
  int gap(long suffix, int bucket, Matcher matcher) {
    long key = text.key(suffix + classifier.depth(bucket));
    int from = firstGaps[bucket];
    for (int to = firstGaps[bucket + 1]; from < to; ) {
      int middle = (from + to) >>> 1;
      long probeKey = records.key(middle);
      if (key == probeKey
          ? probeMatcher.isBelow(suffix, records.position(middle), matcher)
          : key < probeKey) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return from;
  }

  @Override
  public void close() {
    records.close();
    lease.close();
  }

  private static Records sort(Scan scan, Probes probes) {
    Records records = new Records(scan.job().workspace(), probes.count());
    for (int probe = 0; probe < probes.count(); probe++) {
      records.setPosition(probe, probes.start(probe));
    }
    try (Matcher matcher = scan.guard().matcher()) {
      new Sorter(scan.job(), scan.text(), matcher, records, RankSet.range(0, probes.count()))
          .sort(0, probes.count(), 0, 0);
    }
    return records;
  }
}
