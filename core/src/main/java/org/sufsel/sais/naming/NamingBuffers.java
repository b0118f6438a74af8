package org.sufsel.sais.naming;

import org.sufsel.sais.level.Buffers;

/** One thread's arrays. Every step of every level uses the same, so that none becomes garbage. */
final class NamingBuffers {
  /** The phrases that are looked up together. Their keys stay in the first-level cache. */
  private static final int BATCH = 1 << 10;

  final PhraseReader reader;
  final long[] hashes;
  final int[] guesses;
  final int[] missed;
  final int[] slots;

  /** The dictionary's records, and in the merge those read from each run. */
  final long[] records;

  /** The items being sorted, in the merge the names for each run, and then the names by id. */
  final long[] items;

  final long[] spareItems;

  /** What is on its way to or from an array. */
  final long[] block;

  NamingBuffers(Buffers sizes) {
    this.reader = new PhraseReader(Math.min(BATCH, sizes.batch()));
    this.hashes = new long[reader.starts.length];
    this.guesses = new int[hashes.length];
    this.missed = new int[hashes.length];
    this.slots = new int[2 * sizes.phrases()];
    this.records = new long[PhraseOrder.FIELDS * sizes.phrases()];
    this.items = new long[sizes.phrases()];
    this.spareItems = new long[sizes.phrases()];
    this.block = new long[sizes.block()];
  }
}
