package org.sufsel.rows;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.BitSet;
import org.sufsel.job.Job;
import org.sufsel.memory.Workspace;
import org.sufsel.text.Documents;
import org.sufsel.text.Symbols;

/**
 * The strings that bound some patterns' occurrences, in the symbol width of the text to search.
 *
 * <p>The suffixes that start with "ana" are those from "ana" up to its <em>successor</em> "anb". So
 * a search only has to count the suffixes below two strings. Pattern i has the probes 2i and 2i +
 * 1, each a document of one collection.
 *
 * <p>A pattern of only the largest symbol has no successor. That probe is left empty, and {@link
 * #isPastAll} marks it as lying above every suffix.
 */
public final class Probes {

  /** Heap for a probe's result and for its entries in one thread's counting tables. */
  private static final int HEAP_BYTES_PER_PROBE = 3 * Long.BYTES;

  /** An array of up to this size never goes to a scratch file, so room is kept for it. */
  public static final int SMALL_ARRAY_BYTES = 16 << 10;

  private static final ValueLayout.OfLong END =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private final Job job;
  private final Symbols patterns;
  private final int width;
  private final long maxSymbol;
  private final MemorySegment bytes;
  private final MemorySegment ends;
  private final BitSet pastAll = new BitSet();
  private final Documents documents;
  private final Symbols symbols;
  private int count;
  private long filled;
  private long longest;

  /**
   * Makes the probes of each document of {@code patterns}, which last as long as the job. A plain
   * text is one pattern.
   */
  public Probes(Job job, Symbols patterns, int width) {
    this(job, new PatternSet(patterns), width);
  }

  /** Makes the probes of each of {@code patterns}, which last as long as the job. */
  public Probes(Job job, PatternSet patterns, int width) {
    long patternCount = patterns.count();
    Workspace workspace = job.workspace();
    workspace
        .reserve("searching for " + patternCount + " patterns", leastBytes(patternCount))
        .close();
    workspace.account(2 * patternCount * HEAP_BYTES_PER_PROBE);
    this.job = job;
    this.patterns = patterns.symbols();
    this.width = width;
    this.maxSymbol = (1L << (Byte.SIZE * width)) - 1;
    try (var _ = workspace.account(SMALL_ARRAY_BYTES)) {
      this.bytes = workspace.allocate(2 * (patterns.symbols().length() + 1) * width).bytes();
    }
    this.ends = workspace.allocate(2 * patternCount * Long.BYTES).bytes();
    for (int i = 0; i < patternCount; i++) {
      addPattern(patterns.start(i), patterns.start(i) + patterns.length(i));
    }
    this.documents = Documents.checked(ends, filled);
    this.symbols = new Symbols(bytes.asSlice(0, filled * width), width, documents);
  }

  /** The memory that the probes of this many patterns need, however long they are. */
  public static long leastBytes(long patterns) {
    return 2 * (patterns * HEAP_BYTES_PER_PROBE + SMALL_ARRAY_BYTES);
  }

  public int count() {
    return count;
  }

  /** All probes, each followed by a terminator. */
  public Symbols symbols() {
    return symbols;
  }

  /** Where a probe starts among the {@link #symbols}. */
  public long start(int probe) {
    return documents.start(probe);
  }

  /** The probe that holds this position of the {@link #symbols}. */
  public int at(long position) {
    return (int) documents.at(position);
  }

  public long length(int probe) {
    return documents.end(probe) - start(probe);
  }

  /** The greatest {@link #length}. */
  public long longest() {
    return longest;
  }

  /** Whether every suffix is below this probe, although it is stored as the empty string. */
  public boolean isPastAll(int probe) {
    return pastAll.get(probe);
  }

  /**
   * Adds the pattern and its successor. A pattern with a symbol too wide for the text cannot occur,
   * so both its probes are the successor of the prefix before that symbol.
   */
  private void addPattern(long from, long to) {
    long fitting = from;
    while (fitting < to && patterns.stored(fitting) <= maxSymbol) {
      fitting++;
    }
    if (fitting == to) {
      copy(from, to);
      endProbe();
    } else {
      addSuccessor(from, fitting);
    }
    addSuccessor(from, fitting);
  }

  private void addSuccessor(long from, long to) {
    long last = to - 1;
    while (last >= from && patterns.stored(last) == maxSymbol) {
      last--;
    }
    if (last < from) {
      pastAll.set(count);
    } else {
      copy(from, last);
      append(patterns.stored(last) + 1);
    }
    endProbe();
  }

  private void copy(long from, long to) {
    for (long position = from; position < to; position++) {
      append(patterns.stored(position));
    }
  }

  private void append(long symbol) {
    job.checkpoint(filled);
    for (int i = 0; i < width; i++) {
      bytes.set(ValueLayout.JAVA_BYTE, filled * width + i, (byte) (symbol >> (Byte.SIZE * i)));
    }
    filled++;
  }

  private void endProbe() {
    long start = count == 0 ? 0 : ends.getAtIndex(END, count - 1) + 1;
    longest = Math.max(longest, filled - start);
    ends.setAtIndex(END, count++, filled++);
  }
}
