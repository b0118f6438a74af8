package org.sufsel.sais.induction;

/** Entries on their way between the inducing thread and a task. It belongs to one at a time. */
final class Batch {
  final long[] entries;

  /** Beside each entry, what precedes its suffix. Each induction says in what form. */
  final long[] before;

  /** Beside each LMS suffix, its first symbol. Other batches have none. */
  final long[] symbols;

  int size;

  /** The queue that the entries come from. */
  int queue;

  /** The task that last had it. */
  Tasks.Task task = Tasks.DONE;

  Batch(int capacity, boolean hasSymbols) {
    this.entries = new long[capacity];
    this.before = new long[capacity];
    this.symbols = new long[hasSymbols ? capacity : 0];
  }

  static Batch[] several(int count, int capacity, boolean hasSymbols) {
    Batch[] batches = new Batch[count];
    for (int i = 0; i < count; i++) {
      batches[i] = new Batch(capacity, hasSymbols);
    }
    return batches;
  }
}
