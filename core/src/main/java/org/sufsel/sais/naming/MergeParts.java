package org.sufsel.sais.naming;

import static org.sufsel.sais.naming.PhraseOrder.FIELDS;

import java.util.ArrayList;
import java.util.List;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.PackedArray;

/**
 * Cuts every run at the same splitters, so that threads can merge the parts on their own. Equal
 * phrases fall in the same part.
 */
final class MergeParts {
  /** More parts than threads even out their sizes. */
  private static final int PARTS_PER_THREAD = 4;

  private static final int SAMPLES_PER_PART = 16;

  private final PhraseOrder order;
  private final List<SortedRun> runs;
  private final PackedArray records;

  /** For each part and one more, the index in each run at which it starts. */
  private final int[][] starts;

  MergeParts(SortContext context, PhraseOrder order, List<SortedRun> runs, PackedArray records) {
    this.order = order;
    this.runs = runs;
    this.records = records;
    int threads = context.buffers().threads();
    long total = runs.stream().mapToLong(SortedRun::records).sum();
    int parts =
        threads == 1
            ? 1
            : Math.clamp(total / context.buffers().block(), 1, PARTS_PER_THREAD * threads);
    this.starts = new int[parts + 1][runs.size()];
    starts[parts] = runs.stream().mapToInt(SortedRun::records).toArray();
    List<long[]> sample = parts == 1 ? List.of() : sample(total, parts * SAMPLES_PER_PART);
    context.forEach(
        parts - 1,
        _ ->
            cut ->
                findStarts(sample.get((int) (cut + 1) * SAMPLES_PER_PART), starts[(int) cut + 1]));
  }

  int count() {
    return starts.length - 1;
  }

  /** The index of a part's first record in a run. Part {@link #count} starts at the run's end. */
  int start(int part, int run) {
    return starts[part][run];
  }

  /** The records in all earlier parts. */
  long recordsBefore(int part) {
    long sum = 0;
    for (int start : starts[part]) {
      sum += start;
    }
    return sum;
  }

  /** The golden ratio spreads the sample without falling in step with the runs. */
  private List<long[]> sample(long total, int size) {
    List<long[]> sample = new ArrayList<>();
    for (int i = 1; i <= size; i++) {
      sample.add(record((long) (i * 0.6180339887498949 % 1 * total)));
    }
    sample.sort((a, b) -> order.compare(a, 0, b, 0));
    return sample;
  }

  private void findStarts(long[] splitter, int[] found) {
    for (int r = 0; r < found.length; r++) {
      SortedRun run = runs.get(r);
      int from = 0;
      for (int to = run.records(); from < to; ) {
        int middle = (from + to) >>> 1;
        if (order.compare(record(run.firstRecord() + middle), 0, splitter, 0) < 0) {
          from = middle + 1;
        } else {
          to = middle;
        }
      }
      found[r] = from;
    }
  }

  private long[] record(long index) {
    long[] record = new long[FIELDS];
    records.peek(FIELDS * index, record, 0, FIELDS);
    return record;
  }
}
