package org.sufsel.scan.bucket;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.sais.WholeSort;
import org.sufsel.text.Symbols;

/**
 * Sorted strings that cut the suffixes of a text into buckets of about equal size: every suffix of
 * a set of short snippets, one drawn from each equal stretch of the text.
 *
 * <p>They are strings of bytes, the most significant of each symbol first. They are stored as one
 * string of letters: each byte plus one, and a zero after each snippet.
 */
final class Splitters implements AutoCloseable {
  private final int snippetBytes;
  private final OffHeapArray letters;
  private final OffHeapArray order;
  private final OffHeapArray commonPrefixes;

  /** Draws about {@code count} splitters. */
  Splitters(Job job, Symbols text, int count, int snippetBytes) {
    this.snippetBytes = snippetBytes;
    this.letters = draw(job, text, Math.ceilDiv(count, snippetBytes + 1), snippetBytes);
    this.order = job.workspace().numbers(letters.length(), letters.length());
    this.commonPrefixes = job.workspace().numbers(letters.length(), letters.length());
    WholeSort.fill(job, letters, order, commonPrefixes);
  }

  int count() {
    return (int) letters.length();
  }

  /** The byte before the splitter of this rank, or -1 if it starts its snippet. */
  int byteBefore(int rank) {
    long start = order.get(rank);
    return start == 0 ? -1 : (int) letters.get(start - 1) - 1;
  }

  /** The bytes that the splitter of this rank shares with the one before. */
  int sharedBytes(int rank) {
    long start = order.get(rank);
    return (int) Math.min(commonPrefixes.get(rank), snippetBytes - start % (snippetBytes + 1));
  }

  @Override
  public void close() {
    letters.close();
    order.close();
    commonPrefixes.close();
  }

  private static OffHeapArray draw(Job job, Symbols text, int snippets, int snippetBytes) {
    OffHeapArray letters = job.workspace().numbers((long) snippets * (snippetBytes + 1), 256);
    SplittableRandom random = job.random();
    byte[] snippet = new byte[snippetBytes + Integer.BYTES];
    int[] runs = new int[256];
    for (int i = 0; i < snippets; i++) {
      job.checkpoint();
      text.copyBytes(
          (long) ((i + random.nextDouble()) / snippets * text.length()), snippet, snippet.length);
      // With c…c and c…c(c + 1) among the splitters, the long runs of c have a bucket to
      // themselves.
      if (Arrays.equals(snippet, 0, snippetBytes - 1, snippet, 1, snippetBytes)
          && runs[Byte.toUnsignedInt(snippet[0])]++ == 1) {
        snippet[snippetBytes - 1]++;
      }
      for (int j = 0; j < snippetBytes; j++) {
        letters.set(
            (long) i * (snippetBytes + 1) + j, Byte.toUnsignedInt(snippet[text.byteOffset(j)]) + 1);
      }
    }
    return letters;
  }
}
