package org.sufsel.sais;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sufsel.sais.induction.ByteInduction;
import org.sufsel.sais.induction.Induction;
import org.sufsel.sais.induction.InductionBuffers;
import org.sufsel.sais.induction.NameInduction;
import org.sufsel.sais.induction.RowSink;
import org.sufsel.sais.level.LevelText;
import org.sufsel.sais.level.SortContext;
import org.sufsel.sais.naming.Naming;
import org.sufsel.sais.naming.Reduction;
import org.sufsel.sais.store.PackedArray;
import org.sufsel.sais.store.Stage;
import org.sufsel.text.Symbols;

/**
 * SA-IS (Nong, Zhang and Chan), with everything streamed but the text of the current level.
 *
 * <ol>
 *   <li>{@link Naming} replaces each phrase, from one LMS position to the next, by its rank among
 *       the distinct phrases. That reduced text has at most half the symbols.
 *   <li>Unless those names are all unique, the reduced text is sorted in the same way. Its order is
 *       that of the LMS suffixes.
 *   <li>{@link Induction} derives the order of all suffixes from theirs.
 * </ol>
 *
 * <p>The time does not depend on the length of repeats. Each step leaves a {@link Stage}, and looks
 * first whether an earlier process has saved it. That is all that resuming takes.
 */
final class InducedSort {
  /** An alphabet with this many more symbols than the text is too sparse for a table of counts. */
  private static final long SPARSE = 1 << 16;

  private final SortContext context;
  private final Naming naming;
  private @Nullable InductionBuffers buffers;

  InducedSort(SortContext context) {
    this.context = context;
    this.naming = new Naming(context);
  }

  /** The input as the text of level 0. */
  LevelText topLevel(Symbols symbols) {
    return new LevelText(
        symbols, symbols.width() == 1 ? 256 : BucketSizes.alphabet(context, symbols));
  }

  /** Whether {@link #sortSparse} must take this text. */
  static boolean isSparse(LevelText text) {
    return text.alphabet() > text.length() + SPARSE;
  }

  /**
   * Delivers every row of the input. Returns the stages that a kill might still need.
   *
   * @param keepsRows whether the sink is the caller's, whose rows outlast a kill and cannot be
   *     taken back
   */
  Stage sort(LevelText text, RowSink sink, boolean keepsRows) {
    Stage lms = sortPhrases(0, 0, stage -> naming.namePhrases(text, stage));
    if (keepsRows) { // The queues, and then what the L pass keeps.
      long queued = (lms.array(0).length() + text.terminators()) * Long.BYTES;
      context
          .store()
          .promise(queued + (text.width() == 1 ? queued : text.length() * 2 * Long.BYTES));
    }
    String saveAs = keepsRows ? "l-pass" : null;
    if (text.width() == 1) {
      bytes(text, sink).run(lms.array(0), saveAs);
    } else {
      try (PackedArray groups = BucketSizes.groups(context, text)) {
        new NameInduction(context, buffers(), text, groups, text.length(), sink)
            .run(lms.array(0), saveAs);
        groups.check();
      }
    }
    return lms;
  }

  /** Returns the positions of all suffixes but the terminators', in order, as array 0. */
  Stage sortSparse(LevelText text) {
    return sortPhrases(0, 0, stage -> naming.nameSymbols(text, stage));
  }

  /** Returns the positions of a level's phrases in the order of their suffixes, as array 0. */
  private Stage sortPhrases(int level, long basis, Function<Stage, Reduction> name) {
    Optional<Stage> saved = context.store().recover("lms-" + level, basis);
    if (saved.isPresent()) {
      return saved.get().announce();
    }
    Reduction reduction =
        context
            .store()
            .recover("names-" + level, basis)
            .map(stage -> new Reduction(stage.announce()))
            .orElseGet(() -> name.apply(context.store().stage("names-" + level, basis)));
    if (reduction.isSorted()) {
      return reduction.stage();
    }
    LevelText reduced = reduction.text();
    Stage lms =
        sortPhrases(
            level + 1, reduction.stage().checksum(), stage -> naming.namePhrases(reduced, stage));
    Stage sorted = context.store().stage("lms-" + level, basis);
    Symbols positions = reduction.positions();
    RowSink sink = lifting(positions, sorted.add(reduction.phrases(), reduction.groups().width()));
    Induction induction =
        reduced.width() == 1
            ? bytes(reduced, sink)
            : new NameInduction(
                context, buffers(), reduced, reduction.groups(), reduction.phrases(), sink);
    induction.run(lms.array(0), null);
    context.forEach(Reduction.ARRAYS, _ -> array -> reduction.stage().array((int) array).check());
    sorted.save();
    context.forEach(2, _ -> task -> (task == 0 ? reduction.stage() : lms).discard());
    return sorted;
  }

  private Induction bytes(LevelText text, RowSink sink) {
    return new ByteInduction(
        context, buffers(), text, BucketSizes.ofBytes(context, text.symbols()), sink);
  }

  /** A sink that turns the rows of a reduced text into positions of the level above. */
  private static RowSink lifting(Symbols positions, PackedArray target) {
    LevelText table = new LevelText(positions, 0);
    int unusedBits = Long.SIZE - Byte.SIZE * positions.width();
    return new RowSink() {
      @Override
      public boolean wantsBwt() {
        return false;
      }

      @Override
      public void accept(long rank, int count, long[] rows, long[] spare) {
        for (int i = 0; i < count; i++) {
          long dropped = rows[i] >> (Long.SIZE - 1); // Such a row reads the last entry, in vain.
          spare[i] = ((rows[i] + 1) & ~dropped) | (positions.length() & dropped);
        }
        table.gatherWords(spare, -1, 0, count, spare);
        for (int i = 0; i < count; i++) {
          long dropped = rows[i] >> (Long.SIZE - 1);
          rows[i] = (~rows[i] & dropped) | (spare[i] >>> unusedBits & ~dropped);
        }
        target.write(rank, rows, 0, count);
      }
    };
  }

  private InductionBuffers buffers() {
    if (buffers == null) {
      buffers = new InductionBuffers(context.buffers());
    }
    return buffers;
  }
}
