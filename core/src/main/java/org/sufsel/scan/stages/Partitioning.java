package org.sufsel.scan.stages;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.sufsel.ranks.RankSet;
import org.sufsel.rows.RowQuery;
import org.sufsel.scan.bucket.Buckets;
import org.sufsel.scan.bucket.Slice;

/**
 * The wanted rows, cut between buckets into parts that collect about equally many suffixes.
 *
 * <p>A part's first common prefix is with a row of the part before. So it is sent the slice of that
 * row too, and no part waits for another. To keep that overlap small, a part ends on a bucket that
 * is no larger than the next, and that bucket is a slice by itself.
 *
 * @param sliceSize the most suffixes in a slice of several buckets
 * @param tau the τ of the LCE index, on which all parts must agree
 */
public record Partitioning(
    RowQuery query, Buckets buckets, List<Slice> slices, List<Part> parts, long sliceSize, int tau)
    implements Serializable {

  /**
   * The wanted rows of {@code [from, to)}, which need the slices {@code [firstSlice, endSlice)}.
   */
  public record Part(long from, long to, int firstSlice, int endSlice) implements Serializable {}

  /** At most {@code count} parts, and at least one, from the size of every bucket. */
  static Partitioning of(RowQuery query, Buckets buckets, int count, long sliceSize, int tau) {
    List<Slice> slices = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    int first = 0;
    long from = 0;
    for (int last : lastBuckets(buckets, count)) {
      slices.addAll(buckets.slices(first, last, sliceSize));
      slices.addAll(buckets.slices(last, last + 1, sliceSize));
      long to = buckets.firstRank(last + 1) + (query.sentinel() ? 1 : 0);
      RankSet needed = query.within(query.leadIn(from), to).needed();
      parts.add(new Part(from, to, sliceOf(needed.next(0), buckets, slices), slices.size()));
      first = last + 1;
      from = to;
    }
    return new Partitioning(query, buckets, slices, parts, sliceSize, tau);
  }

  /** The number of parts. */
  public int count() {
    return parts.size();
  }

  /** Whether there is no suffix to collect. */
  public boolean isEmpty() {
    return slices.isEmpty();
  }

  List<Slice> slicesOf(Part part) {
    return slices.subList(part.firstSlice, part.endSlice);
  }

  /** For each slice, the parts that it is sent to. */
  List<List<Integer>> recipients() {
    List<List<Integer>> recipients = new ArrayList<>();
    slices.forEach(_ -> recipients.add(new ArrayList<>(1)));
    for (int number = 0; number < parts.size(); number++) {
      for (int slice = parts.get(number).firstSlice; slice < parts.get(number).endSlice; slice++) {
        recipients.get(slice).add(number);
      }
    }
    return recipients;
  }

  /** The bucket that each part ends with. */
  private static List<Integer> lastBuckets(Buckets buckets, int count) {
    List<Integer> lasts = new ArrayList<>();
    long left = buckets.collected();
    long size = 0;
    for (int bucket = 0, previous = 0; bucket < buckets.count(); bucket++) {
      long collected = buckets.collected(bucket);
      if (collected > 0) {
        boolean full = size >= Math.ceilDiv(left, count - lasts.size());
        if (full && buckets.collected(previous) <= collected) {
          lasts.add(previous);
          left -= size;
          size = 0;
        }
        size += collected;
        previous = bucket;
      }
    }
    lasts.add(buckets.count() - 1);
    return lasts;
  }

  /**
   * The first slice that ends after {@code rank}. It is near the end of the list, so search from
   * there.
   */
  private static int sliceOf(long rank, Buckets buckets, List<Slice> slices) {
    int slice = slices.size();
    while (slice > 0 && buckets.firstRank(slices.get(slice - 1).endBucket()) > rank) {
      slice--;
    }
    return slice;
  }
}
