package org.sufsel.sais.induction;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;
import org.sufsel.text.Documents;

/**
 * The two induction passes of SA-IS, without the suffix array in memory.
 *
 * <p>The L pass reads the buckets upwards. Each suffix in them that follows an L-type position
 * appends that position to its bucket. The S pass does the same downwards for S-type positions. So
 * a bucket is only appended to and read in order: it is a queue, and can live in a file.
 *
 * <p>What remains is to read the symbol before each suffix. Those reads do not depend on each other
 * within a batch, so other threads make them, many at a time, ahead of the inducing thread.
 *
 * <p>Terminators have the first rows, in text order. They start the L pass, and the start of a
 * document induces nothing. An entry holds a position in its low bits, and subclasses use the rest.
 */
public abstract sealed class Induction permits ByteInduction, NameInduction {
  /** The entries that are refilled together. Their lines stay in the first-level cache. */
  static final int REFILL = 256;

  final SortContext context;
  final InductionBuffers buffers;
  final LevelText text;
  final RowSink sink;
  final Tasks tasks;
  final int positionBits;
  final long positionMask;

  /** The number of rows, those of dropped names included. */
  final long rowCount;

  Induction(
      SortContext context, InductionBuffers buffers, LevelText text, long rowCount, RowSink sink) {
    this.context = context;
    this.buffers = buffers;
    this.text = text;
    this.rowCount = rowCount;
    this.sink = sink;
    this.tasks = new Tasks(context.job(), context.buffers().threads());
    this.positionBits = context.buffers().positionBits(text.length());
    this.positionMask = (1L << positionBits) - 1;
  }

  /** One pass's queues, and its writers and readers. */
  record Pass(BucketQueues queues, BlockWriter rows, Job.Phase phase) {}

  /** The number of queues. */
  abstract int queueCount();

  /** Whether any row belongs to this queue. */
  abstract boolean isUsed(int queue);

  /** The bytes that an entry of a queue takes. */
  abstract int entryWidth();

  /** A number that tells apart the ways in which a level can be cut into queues. */
  abstract long layout();

  /** Whether rows need {@link Batch#before} to give the BWT. */
  abstract boolean pairsRows();

  /** Readies a batch of a queue for the inducing thread. */
  abstract void prepare(Batch batch, boolean upwards);

  /** Turns the positions of LMS suffixes or of terminators into entries that induce. */
  abstract void prepareSeeds(Batch batch);

  /** Pushes what the prepared seeds {@code [from, to)} induce. */
  abstract void induceSeeds(BucketQueues queues, Batch batch, int from, int to);

  /**
   * Empties the queues upwards, and returns for each one and the end where its kept entries are.
   */
  abstract long[] passL(Pass pass, BatchReader seeds, Stage kept);

  /** Empties the queues downwards, given what the L pass kept. */
  abstract void passS(Pass pass, Stage kept, long[] keptStarts);

  /** Turns a block's entries into positions, and its {@link Batch#before} into the BWT. */
  abstract void decodeRows(Batch block);

  /**
   * Induces all rows.
   *
   * @param lms the LMS positions in the order of their suffixes
   * @param saveAs the name under which the L pass's result is saved, or null if it is not
   */
  public final void run(PackedArray lms, @Nullable String saveAs) {
    long most = lms.length() + text.terminators() + 1;
    try (BucketQueues queues =
        new BucketQueues(context, tasks, buffers, queueCount(), this::isUsed, most, entryWidth())) {
      Optional<Stage> saved =
          saveAs == null ? Optional.empty() : context.store().recover(saveAs, basis());
      Stage kept = saved.map(Stage::announce).orElseGet(() -> runL(queues, lms, saveAs));
      tasks.run(
          () -> {
            Pass pass = start(queues, false);
            passS(pass, kept, kept.facts());
            finish(pass);
          });
      kept.check();
      if (saveAs == null) {
        kept.discard();
      }
    }
  }

  private Stage runL(BucketQueues queues, PackedArray lms, @Nullable String saveAs) {
    Stage kept =
        saveAs == null ? context.store().unsavedStage() : context.store().stage(saveAs, basis());
    long[][] keptStarts = new long[1][];
    tasks.run(
        () -> {
          Pass pass = start(queues, true);
          induceFromTerminators(pass);
          BatchReader seeds =
              new BatchReader(
                  tasks,
                  buffers.read,
                  lms.length(),
                  (index, batch) -> {
                    lms.read(index, batch.entries, 0, batch.size);
                    prepareSeeds(batch);
                  });
          keptStarts[0] = passL(pass, seeds, kept);
          expect(!seeds.hasMore());
          finish(pass);
        });
    lms.check();
    return kept.save(Objects.requireNonNull(keptStarts[0]));
  }

  /** What the L pass keeps is of use only with the same queues, and the rows that it delivered. */
  private long basis() {
    return layout() ^ context.store().savedRowsId();
  }

  private Pass start(BucketQueues queues, boolean upwards) {
    queues.startPass(upwards, batch -> prepare(batch, upwards));
    BlockWriter rows =
        new BlockWriter(
            tasks,
            buffers.rows,
            upwards,
            pairsRows(),
            rowCount,
            (rank, block) -> {
              decodeRows(block);
              sink.accept(rank, block.size, block.entries, block.before);
            });
    String name = upwards ? "inducing L-type suffixes" : "inducing S-type suffixes";
    return new Pass(queues, rows, context.job().phase(name, rowCount));
  }

  private static void finish(Pass pass) {
    pass.rows.finish();
    pass.queues.finishPass();
  }

  /** A plain text has one terminator, past its end, which has no row. */
  private void induceFromTerminators(Pass pass) {
    Documents documents = text.symbols().documents();
    BatchReader ends =
        new BatchReader(
            tasks,
            buffers.read,
            documents == null ? 1 : documents.count(),
            (index, batch) -> {
              for (int i = 0; i < batch.size; i++) {
                batch.entries[i] = documents == null ? text.length() : documents.end(index + i);
              }
              prepareSeeds(batch);
            });
    for (; ends.hasMore(); ends.next = ends.batch.size) {
      if (documents != null) {
        pass.rows.add(ends.batch, 0, ends.batch.size);
      }
      induceSeeds(pass.queues, ends.batch, 0, ends.batch.size);
    }
  }

  /** The end of the unread seeds in the current batch whose first symbol is below {@code bound}. */
  static int seedsBelow(BatchReader seeds, long bound) {
    if (!seeds.hasMore()) {
      return seeds.next;
    }
    int from = seeds.next;
    for (int to = seeds.batch.size; from < to; ) {
      int middle = (from + to) >>> 1;
      if (seeds.batch.symbols[middle] < bound) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Pushes what the unread seeds whose first symbol is below {@code bound} induce. */
  final void induceSeedsBelow(BucketQueues queues, BatchReader seeds, long bound) {
    for (int to; (to = seedsBelow(seeds, bound)) > seeds.next; seeds.next = to) {
      induceSeeds(queues, seeds.batch, seeds.next, to);
    }
  }

  /** Holds for every text, unless it or an array changed while it was read. */
  static void expect(boolean invariant) {
    if (!invariant) {
      throw new Inconsistency();
    }
  }
}
