package org.sufsel.induce;

import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * A text as {@link Letters} that sort and match as its symbols do. A plain text with a modest
 * alphabet is used where it lies. Any other is copied, with a letter of its own for each
 * terminator.
 */
public record Spelling(Letters letters, @Nullable OffHeapArray copy) implements AutoCloseable {
  private static final int DIGITS = 1 << 16;

  /** Whether spelling this text may take a copy of it. */
  public static boolean mayCopy(Symbols text) {
    return text.documents() != null || text.width() == Integer.BYTES;
  }

  public static Spelling of(Job job, Symbols text) {
    long alphabet =
        text.width() < Integer.BYTES ? 1L << (8 * text.width()) : largestSymbol(job, text) + 1;
    boolean sparse = alphabet > Math.min(Integer.MAX_VALUE, DIGITS + text.length() / 2);
    Documents documents = text.documents();
    if (documents == null && !sparse && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
      return new Spelling(new Letters(text.bytes(), text.width(), alphabet), null);
    }
    long terminators = documents == null ? 0 : documents.count();
    OffHeapArray copy =
        job.workspace().numbers(text.length(), terminators + (sparse ? text.length() : alphabet));
    if (sparse) {
      alphabet = writeSymbolRanks(job, text, copy, terminators);
    } else {
      for (long position = 0; position < text.length(); position++) {
        job.checkpoint(position);
        copy.set(position, terminators + text.stored(position));
      }
    }
    for (long document = 0; documents != null && document < terminators; document++) {
      job.checkpoint(document);
      copy.set(documents.end(document), document);
    }
    return new Spelling(new Letters(copy, terminators + alphabet), copy);
  }

  @Override
  public void close() {
    if (copy != null) {
      copy.close();
    }
  }

  private static long largestSymbol(Job job, Symbols text) {
    long largest = 0;
    for (long position = 0; position < text.length(); position++) {
      job.checkpoint(position);
      largest = Math.max(largest, text.stored(position));
    }
    return largest;
  }

  /** Numbers the distinct symbols from {@code first} on, by a radix sort, and counts them. */
  private static long writeSymbolRanks(Job job, Symbols text, OffHeapArray target, long first) {
    try (OffHeapArray sorted = job.workspace().numbers(text.length(), text.length())) {
      for (long position = 0; position < text.length(); position++) {
        job.checkpoint(position);
        sorted.set(position, position);
      }
      sortByDigit(job, text, sorted, target, 0);
      sortByDigit(job, text, target, sorted, 16);
      long distinct = 0;
      for (long i = 0, previous = -1; i < text.length(); i++) {
        job.checkpoint(i);
        long symbol = text.stored(sorted.get(i));
        distinct += symbol == previous ? 0 : 1;
        target.set(sorted.get(i), first + distinct - 1);
        previous = symbol;
      }
      return distinct;
    }
  }

  private static void sortByDigit(
      Job job, Symbols text, OffHeapArray source, OffHeapArray target, int shift) {
    try (OffHeapArray starts = job.workspace().numbers(DIGITS + 1, text.length())) {
      for (long position = 0; position < text.length(); position++) {
        job.checkpoint(position);
        starts.getAndAdd((text.stored(position) >> shift) % DIGITS + 1, 1);
      }
      starts.accumulate();
      for (long i = 0; i < text.length(); i++) {
        job.checkpoint(i);
        long position = source.get(i);
        target.set(starts.getAndAdd((text.stored(position) >> shift) % DIGITS, 1), position);
      }
    }
  }
}
