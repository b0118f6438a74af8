package org.sufsel.comparison;

import org.sufsel.job.Job;
import org.sufsel.memory.BudgetException;
import org.sufsel.memory.Sizes;
import org.sufsel.memory.Workspace;

/** Claims the heap for a selection before it starts, since its arrays cannot overflow to disk. */
final class HeapBudget {
  /**
   * The longest array that every JVM allows, less one entry for the endmarker and one for the end
   * of the last piece.
   */
  static final int MAX_ITEMS = Integer.MAX_VALUE - 10;

  private HeapBudget() {}

  /**
   * Reserves {@code bytes} for {@code count} items, which errors call {@code plural}.
   *
   * @throws IllegalArgumentException if ints cannot index that many
   * @throws BudgetException if the cap or the JVM's heap is too small
   */
  static Workspace.Lease reserve(Job job, long count, String plural, long bytes) {
    requireIndexable(count, plural, bytes);
    String subject = subject(count, plural);
    Workspace.Lease lease = job.workspace().reserve(subject, bytes);
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      lease.close();
      throw new BudgetException(
          "%s in a Java heap (-Xmx) of only %s,".formatted(subject, Sizes.roundedDown(heap)),
          bytes);
    }
    return lease;
  }

  /** Refuses a {@code count} that ints cannot index. The message quotes {@code bytes}. */
  static void requireIndexable(long count, String plural, long bytes) {
    if (count > MAX_ITEMS) {
      throw new IllegalArgumentException(
          "%s would need %s of memory, and takes at most %d: use the scan engine or a shorter input"
              .formatted(subject(count, plural), Sizes.roundedUp(bytes), MAX_ITEMS));
    }
  }

  private static String subject(long count, String plural) {
    return "the comparison engine, for " + count + " " + plural + ",";
  }
}
