package org.sufsel.scan.bucket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.text.Symbols;

/**
 * One thread's part in listing the long runs of one symbol. Probes stand half of the least length
 * apart, so a long run holds two neighbouring ones, and little else of the text is read.
 */
final class LongRuns implements LongConsumer {
  private static final int PROBES_PER_TASK = 1 << 12;

  private final Symbols text;
  private final long symbol;
  private final int leastLength;
  private final int spacing;
  private final AtomicLong room;
  private final List<Run> runs = new ArrayList<>();

  /** A run that cannot be extended, and the position after it. */
  record Run(long end, long length) {}

  private LongRuns(Symbols text, long symbol, int leastLength, AtomicLong room) {
    this.text = text;
    this.symbol = symbol;
    this.leastLength = leastLength;
    this.spacing = leastLength / 2;
    this.room = room;
  }

  /** The runs of {@code leastLength} ≥ 2 or more symbols, unless there are over {@code most}. */
  static Optional<List<Run>> find(Job job, Symbols text, long symbol, int leastLength, long most) {
    AtomicLong room = new AtomicLong(most);
    long tasks = Math.ceilDiv(text.length(), (long) PROBES_PER_TASK * (leastLength / 2));
    List<LongRuns> workers =
        job.forEach(tasks, () -> new LongRuns(text, symbol, leastLength, room));
    return room.get() < 0
        ? Optional.empty()
        : Optional.of(workers.stream().flatMap(worker -> worker.runs.stream()).toList());
  }

  /** Lists the runs whose first probe is one of this task's. */
  @Override
  public void accept(long task) {
    long from = task * PROBES_PER_TASK * spacing;
    long to = Math.min(from + (long) PROBES_PER_TASK * spacing, text.length() - spacing);
    for (long probe = nextPair(from, to); probe < to && room.get() >= 0; ) {
      int before = 0;
      while (before < Math.min(spacing, probe) && text.symbol(probe - before - 1) == symbol) {
        before++;
      }
      boolean isFirst = before < spacing;
      long length = 1 + text.match(probe, probe + 1, isFirst ? Long.MAX_VALUE : to - probe);
      if (isFirst && before + length >= leastLength && text.symbol(probe) == symbol) {
        runs.add(new Run(probe + length, before + length));
        room.decrementAndGet();
      }
      probe = nextPair(probe + Math.ceilDiv(length, spacing) * spacing, to);
    }
  }

  private long nextPair(long from, long to) {
    long probe = from;
    while (probe < to
        && ((text.stored(probe) ^ symbol) | (text.stored(probe + spacing) ^ symbol)) != 0) {
      probe += spacing;
    }
    return probe;
  }
}
