package org.sufsel.sais;

import java.io.EOFException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sufsel.job.Job;
import org.sufsel.memory.OffHeapArray;
import org.sufsel.memory.ScratchFailure;
import org.sufsel.memory.Segments;
import org.sufsel.memory.Workspace;
import org.sufsel.rows.Columns;
import org.sufsel.sais.induction.RowSink;
import org.sufsel.sais.level.Buffers;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.store.DiskBudget;
import org.sufsel.sais.store.Inconsistency;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Resumable;
import org.sufsel.sais.store.Stage;
import org.sufsel.sais.store.Store;
import org.sufsel.text.Symbols;

/**
 * One sort of all suffixes of a text.
 *
 * <p>Each call throws {@link DiskBudget.Exceeded} if the text turns out to need more disk than it
 * was given, and {@link Inconsistency} if the text or a scratch file changes under it.
 *
 * @param disk what scratch files may take
 * @param resumable where the stages are saved, or null if they are not
 */
public record WholeSort(
    Job job, Symbols text, Buffers buffers, DiskBudget disk, @Nullable Resumable resumable) {

  /** The buffers that fit the memory that the job has left, and the JVM's heap. */
  public static Buffers buffersFor(Job job, Symbols text, Columns columns) {
    long available = job.workspace().available();
    long samples = columns.needCommonPrefixes() ? SparsePlcp.mostMemory(text.length()) : 0;
    long memory = available - Math.min(samples, available / 3);
    return Buffers.of(
        text.length(), Math.min(memory, Runtime.getRuntime().maxMemory() / 3 * 2), job.cores());
  }

  /**
   * Sorts a string of numbers that are not negative. Fills {@code positions} with its suffix array
   * and, if it is given, {@code lcps} with its LCP array.
   */
  public static void fill(
      Job job, OffHeapArray string, OffHeapArray positions, @Nullable OffHeapArray lcps) {
    // The buffers stay on the heap until they are collected, so they get only a small share.
    long memory = Math.min(job.workspace().available() / 8, Long.BYTES * string.length());
    Buffers buffers = Buffers.of(string.length(), memory, job.cores());
    Symbols text = new Symbols(string.bytes(), string.width(), null);
    new WholeSort(job, text, buffers, new DiskBudget(Long.MAX_VALUE), null)
        .inAnyOrder(
            new Columns(lcps != null, false, false),
            (rank, count, starts, commons, _) -> {
              for (int i = 0; i < count; i++) {
                positions.set(rank + i, starts[i]);
              }
              for (int i = 0; lcps != null && i < count; i++) {
                lcps.set(rank + i, commons[i]);
              }
            });
  }

  /** Delivers each row once, on several threads at once. Only the LCP array stores all rows. */
  public void inAnyOrder(Columns columns, RowBlockSink sink) {
    RowBlockSink guarded =
        (rank, count, positions, lcps, bwt) ->
            guard(() -> sink.accept(rank, count, positions, lcps, bwt));
    run(
        columns.needCommonPrefixes() ? null : rowSink(columns.bwt(), guarded),
        stored -> stored.deliver(columns, guarded));
  }

  /** Delivers the rows that are picked in rank order, once all are sorted and stored. */
  public void ascending(Columns columns, RowPicker picker) {
    RowPicker guarded =
        new RowPicker() {
          @Override
          public int pick(long rank, int count, long[] positions, long[] ranks) {
            return picker.pick(rank, count, positions, ranks);
          }

          @Override
          public void accept(
              int count, long[] ranks, long[] positions, long[] lcps, long[] shared, long[] bwt) {
            guard(() -> picker.accept(count, ranks, positions, lcps, shared, bwt));
          }
        };
    run(null, stored -> stored.deliver(columns, guarded));
  }

  /** Gives the rows to {@code direct} as they are induced, if it can, or else stores them. */
  private void run(@Nullable RowSink direct, Consumer<StoredOrder> delivery) {
    if (text.length() == 0) {
      return;
    }
    Workspace workspace = job.workspace();
    try (var _ = workspace.account(buffers.bytes());
        Store store = new Store(workspace, disk, resumable, buffers.transferBytes())) {
      SortContext context = new SortContext(job, buffers, store);
      InducedSort sort = new InducedSort(context);
      LevelText top = sort.topLevel(text);
      if (InducedSort.isSparse(top)) {
        delivery.accept(new StoredOrder(context, top, sort.sortSparse(top).array(0)));
      } else if (direct == null) {
        delivery.accept(new StoredOrder(context, top, storeRows(store, sort, top)));
      } else {
        sort.sort(top, direct, true);
      }
    } catch (ConsumerFailure e) {
      throw e.thrown;
    } catch (IndexOutOfBoundsException e) {
      // Every index comes from the text or an array, and none is out of range while they hold.
      throw new Inconsistency(e);
    } catch (ScratchFailure e) {
      throw e.getCause() instanceof EOFException ? new Inconsistency(e) : e;
    } catch (InternalError e) {
      // Stages have names, so a mapped file that was cut short need not be the input.
      if (resumable != null && Segments.isMappingFault(e)) {
        throw new Inconsistency(e);
      }
      throw e;
    }
  }

  /** Carries what the consumer threw past the handlers that would take it for a sign of damage. */
  private static final class ConsumerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    final RuntimeException thrown;

    ConsumerFailure(RuntimeException thrown) {
      super(thrown);
      this.thrown = thrown;
    }
  }

  private static void guard(Runnable consumer) {
    try {
      consumer.run();
    } catch (RuntimeException e) {
      throw new ConsumerFailure(e);
    }
  }

  private PackedArray storeRows(Store store, InducedSort sort, LevelText top) {
    Optional<Stage> saved = store.recover("rows", 0);
    if (saved.isPresent()) {
      return saved.get().announce().array(0);
    }
    Stage stage = store.stage("rows", 0);
    PackedArray rows = stage.add(text.length(), buffers.packedWidth(text.length()));
    Stage lms =
        sort.sort(
            top,
            rowSink(false, (rank, count, positions, _, _) -> rows.write(rank, positions, 0, count)),
            false);
    stage.save();
    lms.discard();
    return rows;
  }

  private static RowSink rowSink(boolean wantsBwt, RowBlockSink sink) {
    return new RowSink() {
      @Override
      public boolean wantsBwt() {
        return wantsBwt;
      }

      @Override
      public void accept(long rank, int count, long[] positions, long[] bwt) {
        sink.accept(rank, count, positions, new long[0], bwt);
      }
    };
  }
}
