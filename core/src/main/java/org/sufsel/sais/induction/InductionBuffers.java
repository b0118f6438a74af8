package org.sufsel.sais.induction;

import org.sufsel.sais.level.Buffers;

/** The arrays of induction. Every level uses the same, so that none becomes garbage. */
public final class InductionBuffers {
  final long[] pool;

  /** The batches for the queues, and for the LMS suffixes or the entries of the L pass. */
  final Batch[] queued;

  final Batch[] read;

  /** The blocks for rows, and for the entries that the L pass keeps. */
  final Batch[] rows;

  final Batch[] kept;

  /** The inducing thread's own batches. */
  final Batch scanned;

  final Batch listed;

  /** Beside each entry that is about to be pushed, its queue. */
  final int[] targets;

  /** For each row of a slice, its position and what precedes it. */
  final long[] slice;

  /** For each name of a slice, the next row of its bucket to fill. */
  final int[] pointers;

  public InductionBuffers(Buffers sizes) {
    this.pool = new long[sizes.poolEntries()];
    this.queued = Batch.several(sizes.readAhead(), sizes.batch(), false);
    this.read = Batch.several(sizes.readAhead(), sizes.batch(), true);
    this.rows = Batch.several(sizes.writeBehind(), sizes.block(), false);
    this.kept = Batch.several(sizes.writeBehind(), sizes.block(), false);
    this.scanned = new Batch(sizes.batch(), false);
    this.listed = new Batch(sizes.batch(), false);
    this.targets = new int[sizes.batch()];
    this.slice = new long[2 * sizes.sliceRows() + 2];
    this.pointers = new int[sizes.sliceRows() + 1];
  }
}
