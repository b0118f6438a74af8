package org.sufsel.sais.level;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.sufsel.job.Job;
import org.sufsel.sais.store.Store;

/** One sort's job, buffer sizes and arrays. */
public record SortContext(Job job, Buffers buffers, Store store) {
  /**
   * Runs the tasks {@code [0, tasks)}, started in order, on the sort's threads. Each thread gets
   * its worker from {@code workers}, by the thread's number.
   */
  public void forEach(long tasks, IntFunction<LongConsumer> workers) {
    AtomicLong next = new AtomicLong();
    job.forEach(
        Math.min(tasks, buffers.threads()),
        () ->
            thread -> {
              LongConsumer worker = workers.apply((int) thread);
              for (long task; (task = next.getAndIncrement()) < tasks; ) {
                job.checkpoint();
                worker.accept(task);
              }
            });
  }
}
