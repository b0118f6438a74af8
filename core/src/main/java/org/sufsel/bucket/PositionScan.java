package org.sufsel.bucket;

import java.util.BitSet;
import org.sufsel.memory.Numbers;
import org.sufsel.ranks.RankSet;
import org.sufsel.ranks.RankSetBuilder;
import org.sufsel.scan.RowAssembler;
import org.sufsel.scan.Scan;

/**
 * A {@link BucketScan} for suffixes that are known by position. After the census each of them has a
 * bucket, and so a short range of ranks that must hold it. The second pass selects those ranges.
 */
public final class PositionScan implements AutoCloseable {
  private final Scan scan;
  private final Classifier classifier;
  private final Numbers firstRanks;

  /** Takes the census. */
  public PositionScan(Scan scan, int bucketCount) {
    this.scan = scan;
    this.classifier = new Classifier(scan, bucketCount);
    this.firstRanks = Census.firstRanks(scan, classifier);
  }

  /** The ranks of the buckets that hold these suffixes. The sentinel is a bucket of its own. */
  public RankSet candidates(RankSet positions, boolean sentinel) {
    BitSet buckets = new BitSet();
    long length = scan.text().length();
    for (long at = positions.next(0); at < length; at = positions.next(at + 1)) {
      scan.job().checkpoint();
      buckets.set(classifier.bucketOf(scan.text(), at));
    }
    int shift = sentinel ? 1 : 0;
    RankSetBuilder ranks = new RankSetBuilder().addRange(0, shift);
    for (int first = buckets.nextSetBit(0), end; first >= 0; first = buckets.nextSetBit(end)) {
      end = buckets.nextClearBit(first);
      ranks.addRange(firstRanks.get(first) + shift, firstRanks.get(end) + shift);
    }
    return ranks.build();
  }

  /** Adds the needed rows to {@code rows}. */
  public void select(RowAssembler rows) {
    BucketScan.run(scan, classifier, firstRanks, rows);
  }

  @Override
  public void close() {
    firstRanks.close();
    classifier.close();
  }
}
