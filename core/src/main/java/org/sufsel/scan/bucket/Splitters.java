package org.sufsel.scan.bucket;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.ranks.RankSet;
import org.sufsel.scan.lce.SuffixComparator;
import org.sufsel.scan.pass.ScanContext;
import org.sufsel.scan.sort.KeyedSuffixes;
import org.sufsel.scan.sort.SuffixSorter;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * Sorted strings that cut the suffixes of a text into buckets of about equal size: every suffix of
 * a set of short snippets, one drawn from each equal stretch of the text.
 *
 * <p>The snippets are documents of bytes, the most significant of each symbol first. They are
 * sorted as the collected suffixes will be, so a short run has only one sorter to compile.
 */
final class Splitters implements AutoCloseable {
  private static final int BYTES = 256;

  private final int snippetBytes;
  private final Workspace.Block storage;
  private final Symbols snippets;
  private final KeyedSuffixes order;

  /** Draws about {@code count} splitters. */
  Splitters(ScanContext scan, int count) {
    Job job = scan.job();
    this.snippetBytes = scan.tuning().snippetBytes();
    long[] ends = new long[Math.ceilDiv(count, snippetBytes + 1)];
    Arrays.setAll(ends, i -> (i + 1L) * (snippetBytes + 1) - 1);
    int length = ends.length * (snippetBytes + 1);
    this.storage = job.workspace().allocate(length);
    draw(job, scan.text(), ends.length);
    this.snippets =
        new Symbols(storage.bytes(), 1, Documents.checked(MemorySegment.ofArray(ends), length));
    this.order = new KeyedSuffixes(job.workspace(), length);
    sort(new ScanContext(job, snippets, scan.tuning()));
  }

  int count() {
    return (int) snippets.length();
  }

  /** The byte before the splitter of this rank, or -1 if it starts its snippet. */
  int byteBefore(int rank) {
    int start = (int) order.position(rank);
    return start % (snippetBytes + 1) == 0 ? -1 : (int) snippets.stored(start - 1);
  }

  /** The bytes that the splitter of this rank shares with the one before. */
  int sharedBytes(int rank) {
    return rank == 0
        ? 0
        : (int) snippets.match(order.position(rank - 1), order.position(rank), snippetBytes);
  }

  @Override
  public void close() {
    storage.close();
    order.close();
  }

  private void draw(Job job, Symbols text, int count) {
    SplittableRandom random = job.random();
    byte[] stored = new byte[snippetBytes + Integer.BYTES];
    byte[] snippet = new byte[snippetBytes];
    int[] runs = new int[BYTES];
    for (int i = 0; i < count; i++) {
      job.checkpoint();
      text.copyBytes(
          (long) ((i + random.nextDouble()) / count * text.length()), stored, stored.length);
      for (int j = 0; j < snippetBytes; j++) {
        snippet[j] = stored[text.byteOffset(j)];
      }
      // With c…c and c…c(c + 1) among the splitters, long runs of c have a bucket to themselves.
      if (Arrays.equals(snippet, 0, snippetBytes - 1, snippet, 1, snippetBytes)
          && runs[Byte.toUnsignedInt(snippet[0])]++ == 1) {
        snippet[snippetBytes - 1]++;
      }
      MemorySegment.copy(
          snippet, 0, storage.bytes(), JAVA_BYTE, i * (snippetBytes + 1L), snippetBytes);
    }
  }

  /** Groups the splitters by their first byte, after the empty ones, and sorts on all threads. */
  private void sort(ScanContext scan) {
    int[] ends = new int[BYTES + 2];
    for (int start = 0; start < count(); start++) {
      ends[group(start) + 1]++;
    }
    for (int group = 1; group < ends.length; group++) {
      ends[group] += ends[group - 1];
    }
    for (int start = 0; start < count(); start++) {
      order.setPosition(ends[group(start)]++, start);
    }
    scan.job().forEach(BYTES, () -> value -> sort(scan, ends[(int) value], ends[(int) value + 1]));
  }

  private void sort(ScanContext scan, int from, int to) {
    if (to - from > 1) {
      try (SuffixComparator comparator = scan.oracle().comparator()) {
        SuffixSorter sorter =
            new SuffixSorter(scan.job(), snippets, comparator, order, RankSet.range(from, to));
        sorter.add(from, to, 1, from);
        sorter.finish();
      }
    }
  }

  private int group(int start) {
    return start % (snippetBytes + 1) == snippetBytes ? 0 : 1 + (int) snippets.stored(start);
  }
}
