package org.sufsel.cli.duplicates;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sufsel.formats.io.LittleEndian.LONG;

import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.sufsel.cli.output.Output;
import org.sufsel.cli.output.TempFile;

/** Sorts any number of findings by their source: in runs, which go to a file and are merged. */
final class SourceOrder implements AutoCloseable {
  private static final int RUN = 8192;

  /** A finding is stored as five numbers, and a name after its length. */
  private static final int FIXED_BYTES = 6 * Long.BYTES;

  private static final Comparator<Finding> ORDER =
      Comparator.comparingLong(Finding::sourceDocument)
          .thenComparingLong(Finding::sourceOffset)
          .thenComparingLong(Finding::document)
          .thenComparingLong(Finding::start);

  private final TempFile file;
  private final List<Finding> run = new ArrayList<>();
  private final List<Long> runEnds = new ArrayList<>();
  private long size;

  /** The next finding of a run, and the bytes of those after it. */
  private record Head(Finding finding, MemorySegment rest) {}

  SourceOrder(Path tempDirectory) {
    file = new TempFile(tempDirectory);
  }

  void add(Finding span) {
    run.add(span);
    if (run.size() == RUN) {
      storeRun();
    }
  }

  /** Gives all findings in order. No more can be added. */
  void drain(Consumer<Finding> findings) {
    storeRun();
    MemorySegment stored = file.map();
    PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::finding, ORDER));
    long start = 0;
    for (long end : runEnds) {
      offer(stored.asSlice(start, end - start), heads);
      start = end;
    }
    for (Head head = heads.poll(); head != null; head = heads.poll()) {
      findings.accept(head.finding);
      offer(head.rest, heads);
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private void storeRun() {
    run.sort(ORDER);
    Output out = file.output();
    for (Finding span : run) {
      byte[] name = span.streamedName().getBytes(UTF_8);
      long[] numbers = {
        span.document(),
        span.start(),
        span.end(),
        span.sourceDocument(),
        span.sourceOffset(),
        name.length
      };
      for (long number : numbers) {
        out.putLittleEndian(number, Long.BYTES);
      }
      out.put(name);
      size += FIXED_BYTES + name.length;
    }
    runEnds.add(size);
    run.clear();
  }

  private static void offer(MemorySegment run, PriorityQueue<Head> heads) {
    if (run.byteSize() > 0) {
      long[] n = run.asSlice(0, FIXED_BYTES).toArray(LONG);
      String name = new String(run.asSlice(FIXED_BYTES, n[5]).toArray(JAVA_BYTE), UTF_8);
      Finding finding = new Finding(n[0], n[1], n[2], n[3], n[4], name);
      heads.add(new Head(finding, run.asSlice(FIXED_BYTES + n[5])));
    }
  }
}
